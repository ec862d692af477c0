// What version 0.1 published. Names may be added to the package; none of these may go.
import path from 'node:path';
import ts from 'typescript';
import { transform } from 'next-blocks/compiler';
import { withBlocks } from 'next-blocks/next';
import { blocks } from 'next-blocks/vite';
import { BlocksPlugin } from 'next-blocks/webpack';
import manifest from '../package.json';
import { messages } from '../src/compiler/messages.ts';
import { createApp, repository, run } from './adapters/support.js';

const words = (text) => text.trim().split(/\s+/);

const API = 'block For macro renderReact';
const JSX_RUNTIME = 'jsx jsxs jsxDEV Fragment';
const VALUES = {
  'next-blocks': API,
  'next-blocks/million': `${API} createRoot hydrateRoot`,
  'next-blocks/next': 'withBlocks default',
  'next-blocks/loader': 'default',
  'next-blocks/compiler': 'transform',
  'next-blocks/webpack': 'BlocksPlugin',
  'next-blocks/vite': 'blocks',
  'next-blocks/dom': 'block config list mapArray multi toggler comment createBlock html text mount patch remove',
  'next-blocks/dom/jsx-runtime': JSX_RUNTIME,
  'next-blocks/dom/jsx-dev-runtime': JSX_RUNTIME,
};

const CODES = {
  error: `block-element block-argument block-options macro-arguments macro-import macro-runtime-value macro-impure
    macro-timeout macro-no-literal macro-threw`,
  warning: 'compiler-fault file-too-large file-too-deep',
  note: `syntax-error block-imported block-unresolved ignored server-only not-dom commonjs-file rewritten-jsx
    called-as-function react-tag react-prop react-component dynamic-component imported-component spread-props
    may-hold-components handed-to-component shares-position list-without-parent list-out-of-reach list-row-function
    row-only too-small`,
};

const OPTIONS = `{
  auto: { threshold: 0.2, skip: ['Chart', /^Legacy/], rsc: true },
  filter: { include: 'app', exclude: [/stories/, 'app/old'] },
  log: 'info', mute: true, rsc: true, server: true, mode: 'react', hmr: true, optimize: true, telemetry: false,
}`;

const TYPED_USE = `import { block, For, type BlockOptions, type ForProps } from 'next-blocks';
import { transform, type AutoOptions, type Decision, type Diagnostic } from 'next-blocks/compiler';
import type { TransformOptions, TransformResult } from 'next-blocks/compiler';
import type { Child, VNode } from 'next-blocks/dom';
import type { JSX } from 'next-blocks/dom/jsx-runtime';
import type { JSX as DevJSX } from 'next-blocks/dom/jsx-dev-runtime';
import type { BlocksOptions as ForNext } from 'next-blocks/next';
import type { BlocksOptions as ForVite } from 'next-blocks/vite';
import type { BlocksOptions as ForWebpack } from 'next-blocks/webpack';

export const options: [ForNext, ForVite, ForWebpack] = [${OPTIONS}, ${OPTIONS}, ${OPTIONS}];
const blockOptions: BlockOptions<{}> = { ssr: false, fallback: null, as: 'p', shouldUpdate: () => true, name: 'A', svg: false };
export const Block = block((_: {}) => null, blockOptions);
const props: ForProps<number, 'ul'> = { each: [1], children: String, memo: true, as: 'ul', ssr: false, fallback: null, svg: false };
export const list = <For {...props} />;
const auto: AutoOptions = { threshold: 0, skip: [/a/] };
const given: TransformOptions = { filename: 'a.tsx', dev: true, auto, macros: false };
export const { code, map, diagnostics, decisions }: TransformResult = transform('', given);
export const outcomes: Decision['outcome'][] = ['compiled', 'partly-compiled', 'react'];
export const codes: Diagnostic['code'][] = ${JSON.stringify(words(Object.values(CODES).join(' ')))};
export type Nodes = [Child, VNode, JSX.Element, DevJSX.Element];
`;

const place = { line: expect.any(Number), column: expect.any(Number) };
const text = expect.any(String);
const diagnostic = { ...place, code: text, severity: text, file: text, reason: text, fix: text, message: text };
const decision = {
  ...place,
  kind: 'component',
  name: 'Field',
  outcome: 'react',
  explicit: true,
  reasons: [diagnostic],
};
const field = "import { block } from 'next-blocks';\nexport const Field = block(() => <p><input /></p>);\n";

let app;
beforeAll(() => {
  app = createApp(null, { 'good/field.jsx': field, 'bad/field.jsx': `${field}block(<p />);`, 'use.tsx': TYPED_USE });
});
afterAll(() => app.remove());

test.each([
  ['require', [], 'require', VALUES],
  ['import', [], 'await import', VALUES],
  ['a server component', ['--conditions=react-server'], 'require', { 'next-blocks': API, 'next-blocks/million': API }],
])('every entry has its exports for %s', async (_, flags, load, entries) => {
  const script = `(async () => {
    const missing = [];
    for (const [entry, names] of Object.entries(${JSON.stringify(entries)})) {
      const exported = ${load}(entry);
      missing.push(...names.split(' ').filter((name) => !exported[name]).map((name) => entry + ' ' + name));
    }
    console.log(JSON.stringify(missing));
  })()`;
  expect((await run({ root: repository }, [...flags, '-e', script])).output).toBe('[]\n');
});

test('the types, and the options in them, are still there', () => {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
  };
  const host = ts.createCompilerHost(options);
  const program = ts.createProgram([app.path('use.tsx')], options, host);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
});

test('every adapter takes every option', () => {
  const options = new Function(`return ${OPTIONS}`)();
  for (const given of [options, { auto: true, log: false, mute: 'info', filter: { include: null } }]) {
    expect(() => [withBlocks({}, given), new BlocksPlugin(given), blocks(given)]).not.toThrow();
  }
});

test.each(Object.keys(CODES))('each %s keeps its code and severity', (severity) => {
  expect(words(CODES[severity]).filter((code) => messages[code]?.severity !== severity)).toEqual([]);
});

test('transform gives its fields', () => {
  const { map } = transform(field.replace('<input />', '<b />'), { filename: 'a.jsx' });
  expect(map).toMatchObject({ version: 3, sources: ['a.jsx'], names: expect.any(Array), mappings: text });
  expect(transform(field, { filename: 'a.jsx' })).toMatchObject({
    code: text,
    diagnostics: [diagnostic],
    decisions: [decision],
  });
});

describe('the command', () => {
  const cli = (...args) => run(app, [path.join(repository, manifest.bin['next-blocks']), ...args]);

  test.each([
    [0, '--help'],
    [0, '-h'],
    [0, '--no-auto report good'],
    [0, 'report --threshold 0.5 --skip Row --skip /^Icon/i --exclude bad --exclude old'],
    [1, 'report bad'],
    [2, 'report missing'],
  ])('exits with %i for %s', async (code, line) => {
    expect(await cli(...words(line))).toMatchObject({ code });
  });

  test('gives its JSON fields', async () => {
    const counts = { compiled: 0, 'partly-compiled': 0, react: 0 };
    expect(JSON.parse((await cli('report', 'bad', '--json')).stdout)).toMatchObject({
      files: [{ file: 'bad/field.jsx', decisions: [decision], diagnostics: [diagnostic] }],
      totals: { files: 1, components: { ...counts, react: 1 }, lists: counts, errors: 1 },
    });
  });
});
