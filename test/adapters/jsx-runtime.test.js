// Another JSX runtime may make anything of an element, so its files are left alone wherever the app names it.
import { transform } from 'next-blocks/compiler';
import { withBlocks } from 'next-blocks/next';
import { blocks } from 'next-blocks/vite';
import { BlocksPlugin } from 'next-blocks/webpack';
import webpack from 'webpack';
import { createFileCompiler } from '../../dist/cjs/build/file-compiler.js';
import { createApp } from './support.js';

const EMOTION = '@emotion/react';
const LIST =
  'export const List = ({ rows }) => <ul>{rows.map((row) => <li key={row.id} {...row}><b /><i /></li>)}</ul>;';
const tsconfig = (jsxImportSource) => JSON.stringify({ compilerOptions: { jsxImportSource } });

let app;
afterEach(() => app.remove());

async function isCompiled(settings, source = LIST, file = 'list.jsx') {
  app.write(file, source);
  const compile = createFileCompiler(settings, app.root);
  return (await compile({ source, file: app.path(file), dev: false, resolver: async () => null })).code !== source;
}

function nextSettings(config) {
  const [[rule]] = Object.values(withBlocks(config, { auto: true }).turbopack.rules);
  return rule.loaders[0].options.setup.settings;
}

test.each([
  ['nothing', true, {}],
  ['react in tsconfig.json', true, { 'tsconfig.json': tsconfig('react') }],
  ['tsconfig.json', false, { 'tsconfig.json': `// A comment\n${tsconfig(EMOTION)}` }],
  ['jsconfig.json', false, { 'jsconfig.json': tsconfig(EMOTION) }],
  ['what tsconfig.json extends', false, { 'tsconfig.json': '{ "extends": "./a.json" }', 'a.json': tsconfig(EMOTION) }],
  ['tsconfigPath', false, { 'a.json': tsconfig(EMOTION) }, { typescript: { tsconfigPath: 'a.json' } }],
  ['compiler.emotion', false, {}, { compiler: { emotion: true } }],
  [
    'a Babel config',
    false,
    { '.babelrc': `{ "presets": [["next/babel", { "preset-react": { "importSource": "${EMOTION}" } }]] }` },
  ],
])('under Next, with a runtime set by %s, a file is compiled: %s', async (_, expected, files, config = {}) => {
  app = createApp(null, files);
  expect(await isCompiled(nextSettings(config))).toBe(expected);
});

test("Next's tsconfig holds for a package that has its own, and a comment for its file", async () => {
  app = createApp(null, { 'tsconfig.json': tsconfig(EMOTION), 'kit/tsconfig.json': '{}' });
  expect(await isCompiled(nextSettings(), LIST, 'kit/list.jsx')).toBe(false);
  expect(await isCompiled(nextSettings(), `/** @jsxImportSource react */\n${LIST}`)).toBe(true);
});

test('transform reads the tsconfig, unless it is told', () => {
  app = createApp(null, { 'tsconfig.json': tsconfig(EMOTION), 'list.tsx': LIST });
  const options = { filename: app.path('list.tsx'), auto: true };
  expect(transform(LIST, options)).toMatchObject({ code: LIST, diagnostics: [{ code: 'rewritten-jsx' }] });
  expect(transform(LIST, { ...options, jsxImportSource: 'react' }).code).not.toBe(LIST);
});

test.each([
  [{}, true],
  [{ oxc: { jsx: { importSource: EMOTION } } }, false],
  [{ esbuild: { jsxImportSource: EMOTION } }, false],
])("with Vite's options %j, a file is compiled: %s", async (options, expected) => {
  app = createApp(null, { 'list.jsx': LIST });
  const plugin = blocks({ auto: true });
  plugin.configResolved({ root: app.root, command: 'build', createResolver() {}, ...options });
  const result = await plugin.transform.handler.call({ addWatchFile() {} }, LIST, app.path('list.jsx'));
  expect(!!result).toBe(expected);
});

test("webpack's plugin reads the options of the app's loaders", async () => {
  app = createApp();
  const options = { presets: [['@babel/preset-react', { runtime: 'automatic', importSource: EMOTION }]] };
  const rules = [{ oneOf: [{ use: [{ loader: 'babel-loader', options }] }] }];
  const compiler = webpack({ context: app.root, module: { rules }, plugins: [new BlocksPlugin({ auto: true })] });
  expect(await isCompiled(compiler.options.module.rules.at(-1).use[0].options.setup.settings)).toBe(false);
});
