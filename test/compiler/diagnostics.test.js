import { readFileSync } from 'node:fs';
import path from 'node:path';
import { messages } from '../../src/compiler/messages.ts';
import { compile } from '../support/compile.js';

const IMPORTS = `import { block, For, macro } from 'next-blocks'; import { useState } from 'react'; import { Other } from './other';\n`;
const inBlock = (jsx) => `export default block((props) => ${jsx});`;
const LIST = `{props.items.map((item) => <li key={item}>{item}</li>)}`;
const AUTO = { auto: true };
const NEXT = { auto: true, nextRoutes: {} };

const examples = {
  'block-element': ['block(<Other />);'],
  'block-argument': ['block("div");'],
  'block-options': ['block(() => null, { srr: false });'],
  'macro-arguments': ['macro();'],
  'macro-import': ['macro(Other.size);'],
  'macro-runtime-value': ['export const f = (n) => macro(n);'],
  'macro-impure': ['macro(Date.now());'],
  'macro-timeout': ['macro((() => { for (;;); })());'],
  'macro-memory': ["macro('a'.repeat(2 ** 28).split(''));"],
  'macro-no-literal': ['macro(() => 1);'],
  'macro-threw': ['macro(null.a);'],
  'file-too-large': [`'${'x'.repeat(1_000_000)}';`],
  'file-too-deep': [inBlock('<b>'.repeat(201) + '</b>'.repeat(201))],
  'syntax-error': [inBlock('<b>')],
  'block-imported': ['block(Other);'],
  'block-unresolved': ['block(connect(() => null));'],
  ignored: [`// million-ignore\n${inBlock('<p><b /></p>')}`],
  'server-only': ['export async function Page() { return <p />; }', AUTO],
  'not-dom': [inBlock('<group><mesh /></group>')],
  'rewritten-jsx': [inBlock('<p><b /><style jsx>{``}</style></p>')],
  'called-as-function': ['const Card = block(() => <p><b /></p>); Card();'],
  'react-tag': [inBlock('<p><input /></p>')],
  'react-prop': [inBlock('<p><b onMouseEnter={props.enter} /></p>')],
  'react-component': [`const Count = () => useState(0)[0]; ${inBlock('<p><Count /></p>')}`],
  'dynamic-component': [inBlock('<p><props.icon /></p>')],
  'imported-component': [inBlock('<p><Other /></p>')],
  'spread-props': [inBlock('<p><b {...props} /></p>')],
  'may-hold-components': [inBlock('<p>{props.children}</p>')],
  'handed-to-component': [`const First = ({ children }) => children[0]; ${inBlock(`<First><ul>${LIST}</ul></First>`)}`],
  'shares-position': [inBlock(`props.on ? props.children : <ul>${LIST}</ul>`)],
  'list-without-parent': [inBlock(`<>${LIST}</>`)],
  'list-out-of-reach': [inBlock(`<Other rows=${LIST} />`)],
  'list-not-placed': [`export const Page = async ({ items }) => <Tabs>${LIST}</Tabs>;`, NEXT],
  'list-has-rival': [`export const Page = async ({ items, other }) => <p>{other ?? ${LIST.slice(1, -1)}}</p>;`, NEXT],
  'list-not-worth-packing': ['export const Page = async () => <p>{[1].map((n) => <b key={n} />)}</p>;', NEXT],
  'list-row-function': [inBlock('<ul><For each={props.items}>{props.row}</For></ul>')],
  'impure-component': [
    'const Row = () => <li>{Date.now()}</li>;' + inBlock('<ul>{props.rows.map(() => <Row />)}</ul>'),
  ],
  'handed-out': ['const List = ({ rows }) => <ul>{rows.map(() => <li />)}</ul>; register(List);', AUTO],
  'block-cannot-win': ['export const Count = block(() => <p><b>{useState(0)[0]}</b></p>);'],
  'row-only': ['export const Tag = () => <b />;', AUTO],
  'too-small': ['export const Count = () => <p><b>{useState(0)[0]}</b></p>;', AUTO],
};

test.each(Object.keys(examples))('%s', (code) => {
  const [source, options] = examples[code];
  const found = compile(IMPORTS + source, options).diagnostics.find((each) => each.code === code);
  expect(found.message).toBe(
    `sample.tsx:${found.line}:${found.column} [${code}] ${found.reason} ${messages[code].fix}`,
  );
  expect(found.reason).not.toMatch(/\{\}|undefined| {2}/);
});

test('commonjs-file', () => {
  const source = 'module.exports = function Card() { return <p />; }; function Row() { return <p><b /></p>; }';
  expect(compile(source, AUTO)).toMatchObject({ code: source, diagnostics: [{ code: 'commonjs-file' }] });
});

test('a fault of the compiler leaves that one component as it was', () => {
  jest.isolateModules(() => {
    jest.doMock('../../src/compiler/blocks/emit-template.ts', () => {
      const actual = jest.requireActual('../../src/compiler/blocks/emit-template.ts');
      const templateText = (source, node, parts) =>
        node.opening.name.value === 'nav' ? null.text : actual.templateText(source, node, parts);
      return { ...actual, templateText };
    });
    const source = `${IMPORTS}export const A = block(() => <nav><b /></nav>), B = block(() => <p><b /></p>);`;
    const { code, diagnostics } = require('../../src/compiler/index.ts').transform(source, { filename: 'a.jsx' });
    expect(diagnostics).toMatchObject([{ code: 'compiler-fault', severity: 'warning', line: 2 }]);
    expect(code).toMatch(/\(0, \(\) => <nav><b \/><\/nav>\).*_island\(/);
  });
});

test('a position counts characters, not bytes', () => {
  const { diagnostics } = compile(`\uFEFF${IMPORTS}/* 日本 */ block(<Other />);`);
  expect(diagnostics).toMatchObject([{ line: 2, column: 16, severity: 'error' }]);
});

test.each(['<b>', '(', '[', '{a:', 'a=>', 'a?b:', 'x<b>'])('endless nesting of %s is left alone', (opening) => {
  const source = `${IMPORTS}x = ${opening === 'x<b>' ? '<b>' : ''}${opening.repeat(50_000)}`;
  expect(compile(source)).toMatchObject({ code: source, diagnostics: [{ code: 'file-too-deep' }] });
});

test('a long file of type arguments is not taken for a deep one', () => {
  const types = Array.from({ length: 5000 }, (_, index) => `type T${index} = Array<string>;`).join('\n');
  expect(compile(`${IMPORTS}${types}\n${inBlock('<p><b /></p>')}`).decisions).toMatchObject([{ outcome: 'compiled' }]);
});

test('every code is tested, and documented in its own words', () => {
  expect(
    [...Object.keys(examples), 'commonjs-file', 'compiler-fault', 'file-encoding', 'list-looks-short'].sort(),
  ).toEqual(Object.keys(messages).sort());
  const page = readFileSync(path.join(__dirname, '../../docs/diagnostics.md'), 'utf8').replace(/\\(.)/g, '$1');
  for (const [code, { reason, fix }] of Object.entries(messages)) {
    for (const text of [code, reason.replace('{}', '…'), fix]) expect(page).toContain(text);
  }
});
