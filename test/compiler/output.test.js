import { SourceMap } from 'node:module';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { compile, evaluate } from '../support/compile.js';

const CARD = `({ n }) => <div><b>{n}</b></div>`;
const isCompiled = (source, options) => compile(source, options).code.includes('_island(');
const htmlOf = (code, props) => renderToString(createElement(evaluate(code).default, props));
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

describe('finds block by its binding', () => {
  test.each([
    `import { block as fast } from 'next-blocks'; export default fast(${CARD});`,
    `import * as blocks from 'next-blocks'; export default blocks.block(${CARD});`,
    `import { block } from 'next-blocks'; const fast = block; export default fast(${CARD});`,
    `import { block } from 'million/react'; export default block(${CARD});`,
    `import { block } from 'next-blocks'; export default block(card); function card({ n }) { return <div><b>{n}</b></div>; }`,
    `import { block } from 'next-blocks'; import { memo } from 'react'; const Card = ${CARD}; export default block(memo(Card));`,
    `import { block } from 'next-blocks'; import React from 'react'; export default React.memo(block(React.forwardRef((p, _ref) => <div><b>{p.n}</b></div>)));`,
    `import { block } from 'next-blocks'; const all = { cards: [block(${CARD}) as any] }; export default all.cards[0];`,
    `import { block } from 'next-blocks'; const make = () => block(${CARD}); export default make();`,
  ])('%s', (source) => {
    expect(isCompiled(source)).toBe(true);
    expect(htmlOf(compile(source).code, { n: 1 })).toBe('<div><b>1</b></div>');
  });

  test.each([
    `import { block } from 'next-blocks'; export const make = (block) => block(${CARD});`,
    `import { block } from 'elsewhere'; import 'next-blocks'; export default block(${CARD});`,
    `import { For } from 'next-blocks'; export function A({ For }) { return <ul><For each={[]}>{() => <li />}</For></ul>; }`,
    `export default ${CARD};`,
  ])('and leaves untouched: %s', (source) => {
    expect(compile(source)).toEqual({ code: source, map: null, diagnostics: [], decisions: [] });
  });

  test('in a .ts file, where <T> is a type', () => {
    const source = `import { block } from 'next-blocks'; const id = <T>(value: T) => value; export default block(() => id(null));`;
    expect(compile(source, { filename: 'a.ts' }).code).toContain('_compiledBlock(');
  });
});

const SAMPLE = `// A licence.
'use client';
import { block } from 'next-blocks';

export default block(function Greeting({ user }) {
  return (
    <div title="a
      b">
      {/* kept */}
      <h1>
        Hello, {user.name}
      </h1>
      {user.tags.map((tag) => (
        <i key={tag.id}>
          {tag.label /* inside */}
        </i>
      ))}
    </div>
  );
});
export const last = () => import(/* webpackChunkName: "last" */ './last');
`;
const USER = { user: { name: 'é', tags: [{ id: 1, label: 'x' }] } };

describe('the output', () => {
  const { code, map } = compile(SAMPLE);

  test('keeps directives and comments', () => {
    expect(code).toMatch(/^\/\/ A licence.\n'use client'; import/);
    for (const comment of ['/* kept */', '/* inside */', '/* webpackChunkName: "last" */'])
      expect(code).toContain(comment);
  });

  test.each(['user.name', 'user.tags', 'tag.label', 'export const last'])(
    'keeps %s on its line, and maps it',
    (part) => {
      const line = lineOf(SAMPLE, part);
      const columnIn = (text) => text.split('\n')[line - 1].indexOf(part);
      expect(new SourceMap(map).findEntry(line - 1, columnIn(code))).toMatchObject({
        originalLine: line - 1,
        originalColumn: columnIn(SAMPLE),
      });
    },
  );

  test("avoids the file's own names", () => {
    const source = `import { block } from 'next-blocks'; const _fill = 1, _div = 2, _island = 3;
      export default block(() => <div><b>{_fill + _div + _island}</b></div>);`;
    expect(htmlOf(compile(source).code)).toBe('<div><b>6</b></div>');
  });

  test('evaluates a key after the children, as JSX does', () => {
    const source = `import { block } from 'next-blocks';
      export default block(() => { let n = 0; return <ul>{[0, 0].map(() => <li key={n++}>{n}</li>)}</ul>; });`;
    expect(htmlOf(compile(source).code)).toBe('<ul><li>0</li><li>1</li></ul>');
  });
});

test('in development a block stays a call, which Fast Refresh registers', () => {
  const source = `import { block } from 'next-blocks'; const Card = block(${CARD});`;
  expect([true, false].map((dev) => compile(source, { dev }).code.includes('_compiledBlock('))).toEqual([true, false]);
});

describe('source as people save it', () => {
  const clean = compile(SAMPLE);
  test.each([
    ['a BOM', '\uFEFF' + SAMPLE, {}],
    ['CRLF', SAMPLE.replaceAll('\n', '\r\n'), {}],
    [
      'a BOM, CRLF and non-ASCII text',
      '\uFEFF' + SAMPLE.replace('licence', 'licence © 日本 🦁').replaceAll('\n', '\r\n'),
      {},
    ],
    ['no semicolons', SAMPLE.replaceAll(';', ''), {}],
    ['a shebang', SAMPLE.replace('// A licence.', '#!/usr/bin/env node'), {}],
    ['no final newline', SAMPLE + '// the end', {}],
    ['decorators', SAMPLE + 'export const Store = () => { class A { @observable a = 1; } };', {}],
    ['JSX in .js', SAMPLE, { filename: 'sample.js' }],
    ['a Windows path', SAMPLE, { filename: 'C:\\My App\\app\\[id]\\card.tsx', dev: true }],
  ])('%s', (_name, source, options) => {
    const { code, diagnostics, decisions } = compile(source, options);
    expect([diagnostics, decisions]).toEqual([[], clean.decisions]);
    expect(htmlOf(code, USER)).toBe(htmlOf(source.replace('default block(', 'default ('), USER));
    expect(lineOf(code, 'tag.label')).toBe(lineOf(SAMPLE, 'tag.label'));
  });
});

test('a compiled file takes all of the package from one entry, so from one copy', () => {
  const list =
    "import { For } from 'next-blocks';\nexport const A = () => <For as='ul' each={[]}>{() => <li><b /></li>}</For>;";
  expect(compile(list).code.match(/(?<=from ')[^']+/g)).toEqual(['next-blocks/internal', 'next-blocks/internal']);
  const idle = "import { renderReact } from 'next-blocks';\nexport const a = renderReact(() => null);";
  expect(compile(idle).code).toBe(idle);
});
