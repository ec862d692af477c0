/** @jest-environment jsdom */
// Which rows are outlined, and that nothing can tell.
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const OPTIONS = { auto: true, steady: { components: ['Probe'] } };
const PRELUDE = `import { Children, useState } from 'react'; import { Select } from 'radix-ui';
  function Probe(props) { useState(); return <i {...props} />; }
  const Passes = ({ children }) => <div>{children}</div>;
  const Reads = ({ children }) => <div>{Children.map(children, (child) => child.type)}</div>;`;
const row = (inside = '', key = 'key={item.id}') =>
  `<p ${key}><Probe onClick={() => onPick(item)}>{item.text}</Probe><b style={{ top: item.id }} /><u /><s /><q />${inside}</p>`;
const list = (inside) => `items.map((item) => ${row(inside)})`;
const page = (body) => `${PRELUDE}\nexport default function Page({ items, onPick, other }) { ${body} }`;
const projectOf = (source) => createProject({ 'page.jsx': source });
const outlinesIn = (source, options) =>
  projectOf(source)
    .compile('page.jsx', { ...OPTIONS, ...options })
    .code.match(/_outlined\(/g)?.length ?? 0;

const OUTLINED = {
  'a list': page(`return <div>{${list()}}</div>;`),
  'a list in a wrapper, beside branches with no rows': page(
    `if (!items) return <Passes>None</Passes>; return <Passes>{items.length ? ${list()} : <p>Empty</p>}</Passes>;`,
  ),
  'a row with a hook': `function Line({ item, onPick }) { useState(); if (!item) return null; return${row('', '')}; }
    ${page('return <div>{items.map((item) => <Line key={item.id} item={item} onPick={onPick} />)}</div>;')}`,
  'a cell': `const column = { cell: ({ item, onPick }) => ${row('', '')} };
    ${page('return <div>{items.map((item) => <column.cell key={item.id} item={item} onPick={onPick} />)}</div>;')}`,
};

test.each(Object.keys(OUTLINED))('in %s, an unchanged row makes none of its elements', (name) => {
  const runtime = require('react/jsx-runtime');
  const made = jest.spyOn(runtime, 'jsxs');
  const picked = [];
  const propsFor = (turn, ...texts) => ({
    items: texts.map((text, id) => ({ id, text })),
    onPick: (item) => picked.push(`${turn} ${item.text}`),
  });
  const { container, update } = render(
    projectOf(OUTLINED[name]).load('page.jsx', OPTIONS).default,
    propsFor(1, 'a', 'b', 'c'),
  );
  made.mockClear();
  update(propsFor(2, 'a', 'B', 'c'));
  const rowsMade = made.mock.calls.filter(([type]) => type === 'p').length;
  made.mockRestore();
  container.querySelector('i').click();
  expect([container.textContent, rowsMade, picked]).toEqual(['aBc', 1, ['2 a']]);
});

test("a row's first change renders only the part that changed", () => {
  const source = page(`return <div>{${list('<Probe>{item.note}</Probe>')}}</div>;`).replace(
    'useState();',
    'useState(); globalThis.probed.push(props.children);',
  );
  const propsFor = (note) => ({ items: [{ id: 0, text: 'a', note }], onPick() {} });
  globalThis.probed = [];
  const { update } = render(projectOf(source).load('page.jsx', OPTIONS).default, propsFor('old'));
  update(propsFor('new'));
  expect([outlinesIn(source), globalThis.probed]).toEqual([1, ['a', 'old', 'new']]);
});

test('an array that changes in place after the first render is shown', () => {
  const source = page(`return <div>{${list('{other && <Probe>{item.words}</Probe>}')}}</div>;`);
  const props = { items: [{ id: 0, text: 'a', words: ['b'] }], other: true };
  const { container, update } = render(projectOf(source).load('page.jsx', OPTIONS).default, props);
  props.items[0].words.push('c');
  update({ ...props });
  expect([outlinesIn(source), container.textContent]).toEqual([1, 'abc']);
});

test('branches with no expressions move with the row, and any value chooses between them', () => {
  const source = page(`return <div>{${list('{item.on && <br />}{item.on || other ? <Probe>y</Probe> : "n"}')}}</div>;`);
  const items = [0, '', NaN, null, 1, {}, [], () => {}].map((on, id) => ({ id, on }));
  const [plain, compiled] = [{}, OPTIONS].map((options) => {
    const { container, update } = render(projectOf(source).load('page.jsx', options).default, { items });
    const before = container.innerHTML;
    update({ items: items.map(({ id }) => ({ id, on: items.at(-1 - id).on })) });
    return [before, container.innerHTML];
  });
  expect(compiled).toEqual(plain);
  expect(projectOf(source).compile('page.jsx', OPTIONS).code.split('function _row')[1]).toMatch(/<br \/>.*<Probe>y/);
});

test.each([
  ['a parent that reads its children', page(`return <Reads>{${list()}}</Reads>;`)],
  ['an ancestor that does', page(`return <Reads><div>{${list()}}</div></Reads>;`)],
  ['a rival list', page(`return <div>{other ? ${list()} : ${list('<br />')}}</div>;`)],
  ['a rival from elsewhere', page(`if (other) return <div>{other}</div>; return <div>{${list()}}</div>;`)],
  ['a rival with a key', page(`return <div>{other ? ${list()} : <p key="0" />}</div>;`)],
  [
    'a second branch',
    page(`return <div>{items.map((item) => { if (other) return ${row()}; return ${row('<br />')}; })}</div>;`),
  ],
  ['a short list', page(`return <div>{${list().replace('items', 'items.slice(0, 5)')}}</div>;`)],
  ...[
    '<input />',
    '<br ref={other} />',
    '<br {...other} />',
    '<other.Icon />',
    '<Select.Content />',
    '{item.tags.map((tag) => tag)}',
  ].map((inside) => [inside, page(`return <div>{${list(inside)}}</div>;`)]),
])('a row with %s stays where it is', (_, source) => {
  expect(projectOf(source).compile('page.jsx', OPTIONS).code).toContain('_shared(');
  expect(outlinesIn(source)).toBe(0);
});

test('so does every row in development, and beside React Compiler', () => {
  const source = OUTLINED['a list'];
  const { code } = compileFile(source, { filename: 'page.jsx', ...OPTIONS }, { hasReactCompiler: true });
  expect([outlinesIn(source), outlinesIn(source, { dev: true }), code.includes('_outlined')]).toEqual([1, 0, false]);
});

test('a caller other than React gets the rows as they were written, evaluated in the same order', () => {
  const results = [{}, OPTIONS].map((options) => {
    const reads = [];
    const item = new Proxy({ id: 7, text: 'a' }, { get: (target, name) => (reads.push(name), target[name]) });
    const [{ type, key, props }] = projectOf(OUTLINED['a list'])
      .load('page.jsx', options)
      .default({ items: [item] }).props.children;
    return [reads, type, key, props.children[1].props];
  });
  expect(results).toEqual(Array(2).fill([['text', 'id', 'id'], 'p', '7', { style: { top: 7 } }]));
});

test('no line moves', () => {
  const source = page(`return <div>{${list().replaceAll('><', '>\n<')}}</div>; /* end */`);
  const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;
  const { code } = projectOf(source).compile('page.jsx', OPTIONS);
  expect(code).toContain('_outlined(');
  for (const part of ['onPick(item)', '/* end */']) expect(lineOf(code, part)).toBe(lineOf(source, part));
});
