// Runs CommonJS text, in Node and in the browser.

/** Gives a function that makes a fresh copy of the module at each call. */
function moduleFactory(code) {
  const body = new Function('module', 'exports', 'require', 'log', code);
  return (require, log) => {
    const module = { exports: {} };
    body(module, module.exports, require, log);
    return module.exports;
  };
}

/** `build` is what compile.js gives. Samples see `log` as a global. */
function loadSample(build, libraries, log) {
  const loaded = {};
  function load(name) {
    if (name === 'next-blocks' && build.usesReference) return libraries.reference();
    if (libraries[name]) return libraries[name]();
    if (!build.files[name]) throw new Error(`A sample imports ${name}, which the harness does not provide.`);
    return (loaded[name] ??= moduleFactory(build.files[name])(load, log));
  }
  return load(build.entry);
}

module.exports = { moduleFactory, loadSample };
