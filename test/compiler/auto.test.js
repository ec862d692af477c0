import { compile } from '../support/compile.js';

const BODY = `{ useState(); return <ul>{items.map((item) => <li key={item}><b>{item}</b></li>)}</ul>; }`;
const LIST = `export function List({ items }) ${BODY}`;

function compiledLists(source, options) {
  const { decisions } = compile(source, { auto: true, ...options });
  return decisions.filter(({ kind, outcome }) => kind === 'list' && outcome === 'compiled').map(({ name }) => name);
}

test('compiles functions, arrows, memo and forwardRef', () => {
  const source = `import { memo, forwardRef } from 'react'; ${LIST}
    const Arrow = ({ items }) => ${BODY};
    const Memo = memo(({ items }) => ${BODY}, () => false);
    export default forwardRef(({ items }, ref) => ${BODY});
    function helper({ items }) ${BODY}`;
  expect(compiledLists(source)).toEqual(['List', 'Arrow', 'Memo', 'default']);
});

test('takes a list from a constant, also a memoised one', () => {
  const rows = 'items.map((item) => <li key={item}><b /></li>)';
  const source = `import { useMemo } from 'react';
    export function A({ items }) { const rows = ${rows}; return <ul>{rows.length ? rows : null}</ul>; }
    export function B({ items }) { const rows = useMemo(() => ${rows}, [items]); return <ul>{rows}</ul>; }`;
  expect(compiledLists(source)).toEqual(['A', 'B']);
});

test('leaves a small component with hooks untouched', () => {
  const source = 'export function Count() { return <p><b>{useState(0)[0]}</b></p>; }';
  expect(compile(source, { auto: true }).code).toBe(source);
});

test('the threshold decides', () => {
  expect([0, 0.2, 1].map((threshold) => compiledLists(LIST, { auto: { threshold } }).length)).toEqual([1, 1, 0]);
});

test('a list of three known items is too small', () => {
  expect(compiledLists(`const items = [1, 2, 3]; export function List() ${BODY}`)).toEqual([]);
});

test.each([[['List']], [[/^Li/g]]])('skips %p', (skip) => {
  expect(compiledLists(`${LIST} function Other({ items }) ${BODY}`, { auto: { skip } })).toEqual(['Other']);
});

test.each([
  [`import 'a';\n// blocks-ignore\n${LIST}`, ['Other']],
  [`// million-ignore\n${LIST}`, ['Other']],
  [LIST.replace('{ useState', `{ 'use no blocks'; useState`), ['Other']],
  [LIST.replace('{ useState', `{ /* blocks-ignore */ useState`), ['Other']],
  [`// blocks-ignore\n\n${LIST}`, []],
  [`// blocks-ignore\nimport 'a';\n${LIST}`, []],
  [`'use client';\n// blocks-ignore\nimport 'a';\n${LIST}`, []],
  [`'use no blocks';\n${LIST}`, []],
])('opts out: %s', (source, left) => {
  expect(compiledLists(`${source}\nfunction Other({ items }) ${BODY}`)).toEqual(left);
});

test.each([
  ['app/blog/page.tsx', LIST],
  ['C:\\site\\app\\opengraph-image.tsx', LIST],
  ['src/app/feed/route.tsx', LIST],
  ['pages/api/card.tsx', LIST],
  ['list.tsx', `import 'server-only'; ${LIST}`],
  ['list.tsx', `import { Canvas } from '@react-three/fiber'; ${LIST}`],
  ['list.tsx', `/** @jsxImportSource theme-ui */ ${LIST}`],
  ['list.tsx', LIST.replace('function', 'async function')],
])('leaves %s as it is: %s', (filename, source) => {
  expect(compile(source, { auto: true, filename }).code).toBe(source);
});

test.each([
  ['app/blog/page.tsx', `'use client'; ${LIST}`],
  ['pages/index.tsx', LIST],
  ['components/list.js', LIST],
])('compiles %s', (filename, source) => expect(compiledLists(source, { filename })).toEqual(['List']));

test('a list in a function that a wrapper gets names that wrapper', () => {
  const { decisions } = compile(
    `import { observer } from 'mobx-react-lite';
    export const Log = observer(({ rows }) => <ul>{rows.map((row) => <li key={row.id}>{row.text}</li>)}</ul>);`,
    { auto: true },
  );
  expect(decisions.flatMap(({ reasons }) => reasons)).toMatchObject([
    { code: 'handed-out', message: expect.stringContaining('`observer`') },
  ]);
});
