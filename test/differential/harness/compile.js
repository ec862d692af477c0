// Turns a sample's source into CommonJS for one side of a comparison.
const path = require('node:path');
const swc = require('@swc/core');

/** The compiler guesses what a hole holds from the whole file. What follows this comment is kept from it. */
const UNFORESEEN = /(?=^\/\/ unforeseen$)/m;

function withoutBlocks(source) {
  const start = source.search(/\bblock\(/);
  // A `block` with options has a meaning of its own, so such files keep theirs.
  if (start < 0 || /\b(ssr|as|shouldUpdate): /.test(source)) return source;
  const open = start + 'block'.length;
  let close = open;
  for (let depth = 1; depth;) depth += { '(': 1, ')': -1 }[source[++close]] ?? 0;
  const argument = source.slice(open + 1, close).replace(/,\s*$/, '');
  return withoutBlocks(source.slice(0, start) + argument.trim() + source.slice(close + 1));
}

const SIDES = {
  react: { usesReference: true },
  uncompiled: {},
  explicit: { options: {} },
  auto: { options: { auto: true } },
  // No block reaches this threshold.
  'sharing only': { options: { auto: { threshold: 1 } } },
  // Auto mode on everything that it can compile, whether or not that pays.
  'eager auto': { options: { auto: { threshold: 0 } }, prepare: withoutBlocks },
};

function runCompiler(source, filename, side, dev) {
  const { options, prepare = (text) => text } = SIDES[side];
  if (!options) return source;
  const [shown, unforeseen = ''] = source.split(UNFORESEEN);
  const { code, diagnostics } = require('next-blocks/compiler').transform(prepare(shown), {
    filename,
    dev,
    ...options,
  });
  const failure = diagnostics.find(({ severity, code: name }) => severity === 'error' || name === 'compiler-fault');
  if (failure) throw new Error(failure.message);
  return `${code}\n${unforeseen}`;
}

/** A sample names the Babel plugins that a bundler would run after us, in a comment: `// then: plugin`. */
function runLaterPlugin(code, filename) {
  const plugin = /^\/\/ then: (\S+)$/m.exec(code)?.[1];
  if (!plugin) return code;
  const options = { filename, babelrc: false, configFile: false, parserOpts: { plugins: ['jsx'] } };
  return require('next/dist/compiled/babel/core').transformSync(code, { ...options, plugins: [require(plugin)] }).code;
}

function toCommonJs(code, filename) {
  const parser = filename.endsWith('.tsx') ? { syntax: 'typescript', tsx: true } : { syntax: 'ecmascript', jsx: true };
  const jsc = { parser, target: 'esnext', transform: { react: { runtime: 'automatic' } } };
  return swc.transformSync(code, { swcrc: false, configFile: false, module: { type: 'commonjs' }, jsc }).code;
}

/** `sources` maps each import path to its text. */
function compile(sources, entry, side, dev = false) {
  const files = {};
  for (const [name, source] of Object.entries(sources)) {
    const filename = path.join(__dirname, '../samples', path.extname(name) ? name : `${name}.js`);
    const code = runLaterPlugin(runCompiler(source, filename, side, dev), filename);
    files[name] = toCommonJs(code, filename);
  }
  const hasCompiledCode = Object.values(files).some((code) => code.includes('next-blocks/internal'));
  return { files, entry, hasCompiledCode, usesReference: SIDES[side].usesReference };
}

module.exports = { compile };
