// Compiles the scenes for each side, and bundles the libraries that they import. `home` is the folder that holds them.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const swc = require('@swc/core');
const esbuild = require('esbuild');
const { transform } = require('next-blocks/compiler');

const ROOT = path.join(__dirname, '../../..');
const HOME_OF_REACT = { 18: path.join(ROOT, 'test/react-18'), 19: ROOT };

function runAutoMode(source, filename) {
  const { code, diagnostics } = transform(source, { filename, auto: { threshold: 0 }, nextRoutes: false });
  const failure = diagnostics.find(({ severity, code: name }) => severity === 'error' || name === 'compiler-fault');
  if (failure) throw new Error(failure.message);
  return code;
}

function runReactCompiler(source, filename) {
  const plugins = [require('babel-plugin-react-compiler')];
  const options = { filename, plugins, babelrc: false, configFile: false, parserOpts: { plugins: ['jsx'] } };
  return require('next/dist/compiled/babel/core').transformSync(source, options).code;
}

const SIDES = {
  plain: [],
  auto: [runAutoMode],
  'React Compiler': [runReactCompiler],
  'auto and React Compiler': [runAutoMode, runReactCompiler],
};

const importsOf = (code) => [...code.matchAll(/require\("(.+?)"\)/g)].map(([, name]) => name);
const isRelative = (name) => name.startsWith('.');

/** A file of scenes and those that it imports, as CommonJS. */
function compile(home, entry, side) {
  const files = {};
  const pending = [entry];
  for (const name of pending) {
    const filename = path.join(home, 'scenes', name);
    const code = SIDES[side].reduce((text, step) => step(text, filename), readFileSync(filename, 'utf8'));
    const jsc = {
      parser: { syntax: 'ecmascript', jsx: true },
      target: 'esnext',
      transform: { react: { runtime: 'automatic' } },
    };
    files[name] = swc.transformSync(code, { swcrc: false, configFile: false, module: { type: 'commonjs' }, jsc }).code;
    pending.push(...importsOf(files[name]).filter(isRelative));
  }
  return {
    files,
    entry,
    packages: Object.values(files)
      .flatMap(importsOf)
      .filter((name) => !isRelative(name)),
  };
}

/** Next's App Router has a link of its own. What that imports for talking to a server is not needed. */
function useAppRouterLink(build) {
  build.onResolve({ filter: /^next\/link$/ }, async ({ kind, resolveDir }) => {
    const link = await build.resolve('next/dist/client/app-dir/link', { kind, resolveDir });
    return link.path ? link : undefined;
  });
  build.onResolve({ filter: /^(react-server-dom-|@vercel\/turbopack|private-next-)/ }, () => ({
    path: 'empty',
    namespace: 'empty',
  }));
  build.onLoad({ filter: /^/, namespace: 'empty' }, () => ({ contents: '' }));
}

/** A script that puts page.js in the global `harness`, with a loader for each of `packages`. */
async function bundlePage(home, packages, { react, dev }) {
  const chooseReact = (build) =>
    build.onResolve({ filter: /^(react|react-dom|scheduler)($|\/)/ }, ({ path: name, kind, pluginData }) =>
      pluginData ? undefined : build.resolve(name, { kind, resolveDir: HOME_OF_REACT[react], pluginData: true }),
    );
  // Its CommonJS file is named as an ES module, and has no exports when it is read as one.
  const importPhosphor = (build) =>
    build.onResolve({ filter: /^@phosphor-icons/ }, ({ path: name, kind, resolveDir }) =>
      kind === 'require-call' ? build.resolve(name, { kind: 'import-statement', resolveDir }) : undefined,
    );
  const loaders = [...new Set(packages)].map((name) => `'${name}': () => require('${name}')`);
  const page = JSON.stringify(path.join(__dirname, 'page.js'));
  const { outputFiles } = await esbuild.build({
    stdin: { contents: `globalThis.harness = require(${page}).start({ ${loaders} });`, resolveDir: home },
    bundle: true,
    write: false,
    // An icon set is one file as CommonJS, and thousands as ES modules.
    mainFields: ['browser', 'main'],
    define: { 'process.env.NODE_ENV': JSON.stringify(dev ? 'development' : 'production'), 'process.env': '{}' },
    // The fake timers ask for these only in Node.
    external: ['util', 'timers'],
    plugins: [
      { name: 'choose-react', setup: chooseReact },
      { name: 'import-phosphor', setup: importPhosphor },
      ...(react === 19 && !dev ? [{ name: 'app-router-link', setup: useAppRouterLink }] : []),
    ],
    logLevel: 'silent',
  });
  return outputFiles[0].text;
}

module.exports = { bundlePage, compile };
