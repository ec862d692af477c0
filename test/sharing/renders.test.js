/** @jest-environment jsdom */
// Speed, without a timer: which renders sharing skips. `Probe` counts its own, and the options vouch for it.
import * as swc from '@swc/core';
import { transformSync } from 'next/dist/compiled/babel/core';
import { createElement } from 'react';
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const OPTIONS = { auto: true, steady: { components: ['Probe'] } };
const PROBE = `export function Probe({ id, ...rest }) { globalThis.rendered.push(id); useState(); return <i id={id} {...rest} />; }`;
const IMPORTS = `import { Fragment, useState } from 'react'; import { block, renderReact } from 'next-blocks'; import { Probe } from './probe';`;
const ROW =
  '<li key={item.id}><Probe id={item.id} title={item.text} onClick={() => onPick(item)} /><Probe id="fixed" /></li>';
const LIST = `<ul>{items.map((item) => ${ROW})}</ul>`;

function reactCompiler(code, filename) {
  const plugins = [require('babel-plugin-react-compiler')];
  return transformSync(code, { filename, babelrc: false, configFile: false, parserOpts: { plugins: ['jsx'] }, plugins })
    .code;
}

const projectOf = (source, files) =>
  createProject({
    'probe.jsx': `import { useState } from 'react'; ${PROBE}`,
    'page.jsx': `${IMPORTS}\n${source}`,
    ...files,
  });
const itemsOf = (...texts) => texts.map((text, index) => ({ id: `row${index}`, text }));

/** What renders when one of three rows changes, and all objects and handlers are new. */
function rendersIn(source, options = OPTIONS, files = {}) {
  const picked = [];
  const propsFor = (turn, items) => ({ items, onPick: (item) => picked.push(`${turn} ${item.text}`) });
  globalThis.rendered = [];
  const { container, update } = render(
    projectOf(source, files).load('page.jsx', options).default,
    propsFor(1, itemsOf('a', 'b', 'c')),
  );
  globalThis.rendered = [];
  update(propsFor(2, itemsOf('a', 'B', 'c')));
  container.querySelector('#row0').click();
  expect(picked).toEqual(['2 a']);
  return globalThis.rendered;
}

const PLACES = {
  'a list': `export default function Page({ items, onPick }) { return ${LIST}; }`,
  'a row with hooks': `function Row({ item, onPick }) { useState(); return ${ROW}; }
    export default ({ items, onPick }) => <ul>{items.map((item) => <Row key={item.id} item={item} onPick={onPick} />)}</ul>;`,
  "a column's cell": `import { flexRender } from '@tanstack/react-table';
    export const column = { cell: ({ item, onPick }) => ${ROW} };
    export default ({ items, onPick }) => <ul>{items.map((item) => <Fragment key={item.id}>{flexRender(column.cell, { item, onPick })}</Fragment>)}</ul>;`,
  'a render prop': `const List = ({ items, renderRow }) => <ul>{items.map((item) => renderRow(item))}</ul>;
    export default ({ items, onPick }) => <List items={items} renderRow={(item) => ${ROW}} />;`,
  "a library's render prop": `import { Controller, useForm } from 'react-hook-form';
    const Field = (props) => <Controller {...props} />;
    export default function Page({ items, onPick }) { return <Field name="a" control={useForm().control} render={() => ${LIST}} />; }`,
  'a helper': `const renderRow = (item, onPick) => ${ROW};
    export default ({ items, onPick }) => <ul>{items.map((item) => renderRow(item, onPick))}</ul>;`,
  'the children of an unsteady wrapper': `const Frame = ({ children }) => <div hidden={Date.now() < 0}>{children}</div>;
    export default function Page({ items, onPick }) { return <Frame>${LIST}</Frame>; }`,
  'a tag from a table': `const kinds = [{ icon: Probe }];
    export default function Page({ items, onPick }) { const [kind] = kinds; return ${LIST.replace('Probe id="fixed"', 'kind.icon id="fixed"')}; }`,
};

describe.each(Object.keys(PLACES))('in %s', (place) => {
  test('only the changed row renders', () => expect(rendersIn(PLACES[place])).toEqual(['row1']));
  test('and with React Compiler', () =>
    expect(rendersIn(PLACES[place], { ...OPTIONS, later: reactCompiler })).toEqual(['row1']));
});

test.each([
  ['primitives', '{ top: 1, color: item.text }', ['row1']],
  ['another order', "item.text === 'B' ? { top: 1, left: 1 } : { left: 1, top: 1 }", ['row1']],
  ['a function', '{ color: () => item.text }', ['row0', 'row1', 'row2']],
  ['an object that is not plain', '{ top: new Map() }', ['row0', 'row1', 'row2']],
])(
  'a style with %s is compared by what it holds, if at all, and the children are shared either way',
  (_, style, ids) => {
    const row = `<Probe key={item.id} id={item.id} style={${style}} onClick={() => onPick(item)}><Probe id="fixed" /></Probe>`;
    expect(rendersIn(`export default ({ items, onPick }) => <p>{items.map((item) => ${row})}</p>;`)).toEqual(ids);
  },
);

test('0 and -0 are different props, as a component may tell them apart', () => {
  const project = createProject({
    'amount.jsx': 'export const Amount = ({ value }) => <b>{1 / value}</b>;',
    'page.jsx': `import { useState } from 'react'; import { Amount } from './amount';
      export default function Page({ value }) { useState(); return <p><Amount value={value} /><Amount value={1} /></p>; }`,
  });
  expect(project.compile('page.jsx', OPTIONS).code).toMatch(/shared\(/i);
  const { container, update } = render(project.load('page.jsx', OPTIONS).default, { value: 0 });
  const shown = [-0, -0, 0].map((value) => (update({ value }), container.querySelector('b').textContent));
  expect(shown).toEqual(['-Infinity', '-Infinity', 'Infinity']);
});

test('the page is searched for an open popup once for all the rows, and again when a node has come', () => {
  const project = createProject({
    'page.jsx': `import { DropdownMenu as Menu } from 'radix-ui';
      export default ({ ids }) => <div>{ids.map((id) => <Menu.Root key={id}><Menu.Content><Menu.Item /></Menu.Content></Menu.Root>)}</div>;`,
  });
  const { update } = render(project.load('page.jsx', OPTIONS).default, { ids: [1, 2, 3] });
  const search = jest.spyOn(document, 'querySelector');
  const searchesAfter = (change) => (change(), update({ ids: [1, 2, 3] }), search.mock.calls.length);
  const counts = [() => {}, () => {}, () => document.body.append('')].map(searchesAfter);
  search.mockRestore();
  expect(counts).toEqual([1, 1, 2]);
});

test('block() shares without auto mode, and nothing else does', () => {
  const options = { steady: OPTIONS.steady };
  expect(rendersIn(`export default block(({ items, onPick }) => ${LIST});`, options)).toEqual(['row1']);
  expect(rendersIn(PLACES['a list'], options)).toHaveLength(6);
});

test.each([
  ['a comment', `// blocks-ignore\n${PLACES['a list']}`, OPTIONS],
  ['a directive', PLACES['a list'].replace('{ return', `{ 'use no blocks'; return`), OPTIONS],
  ['auto.skip', PLACES['a list'], { ...OPTIONS, auto: { skip: ['Page'] } }],
  ['renderReact', `export default ({ items, onPick }) => <div>{renderReact(() => ${LIST})}</div>;`, OPTIONS],
])('%s opts out', (_name, source, options) => expect(rendersIn(source, options)).toHaveLength(6));

test.each([
  'export const Rows = ({ items, onPick }) => LIST;',
  'export const Rows = props => { const { items, onPick } = props; return(LIST) };',
  'export function Rows({ items, onPick }) { return LIST; }',
  'export const Rows = ({ items, onPick }) => { return LIST }\n[1].forEach(String)',
])('another file that calls a component gets the tree as written: %s', (source) => {
  const project = projectOf(source.replace('LIST', LIST));
  expect(project.compile('page.jsx', OPTIONS).code).toMatch(/shared\(/i);
  const { Rows } = project.load('page.jsx', OPTIONS);
  expect([Rows({ items: [] }), ...[{ items: [] }].map(Rows)].map(({ type }) => type)).toEqual(['ul', 'ul']);
});

test('and so does one that calls a cell, however it does', () => {
  const project = createProject({
    'columns.tsx': `export const column = { cell: () => <ul>${'<li />'.repeat(20)}</ul> };`,
  });
  expect(project.compile('columns.tsx', OPTIONS).code).toContain('_withTwin(');
  const { cell } = project.load('columns.tsx', OPTIONS).column;
  expect([cell({}).type, cell({}, undefined).type]).toEqual(['ul', 'ul']);
});

describe('beside React Compiler', () => {
  const KIT = `export const Cell = ({ children }) => <td><b>{children}</b></td>;
    export function Row({ item }) { return <tr><Cell>{item.text}</Cell></tr>; }
    export const Title = () => <h1>Title</h1>;`;
  const TABLE = `import { Row } from './kit';
    export default function Table({ items }) { return <table><tbody>{items.map((item) => <Row key={item.id} item={item} />)}</tbody></table>; }`;

  test.each([KIT, ...Object.values(PLACES)])('no cache is lost where there is no block: %#', (source) => {
    const project = projectOf(source);
    const cachesIn = (code) => reactCompiler(code, 'page.jsx').match(/\b_c\(\d+\)/g)?.length;
    expect(cachesIn(project.compile('page.jsx', OPTIONS).code)).toBe(cachesIn(`${IMPORTS}\n${source}`));
  });

  test('where it is known to run, its Rust port keeps every cache too', () => {
    const source = `${IMPORTS} export function Page({ items, onPick }) {
      const columns = [{ cell: ({ item }) => ${ROW} }];
      return <div data-columns={columns}>${LIST}</div>;
    }`;
    const jsc = { parser: { syntax: 'ecmascript', jsx: true }, target: 'esnext', transform: { reactCompiler: true } };
    const cachesIn = (code) => swc.transformSync(code, { jsc }).code.match(/\b_c\(\d+\)/g)?.length;
    const { code } = compileFile(source, { filename: 'page.jsx', ...OPTIONS }, { hasReactCompiler: true });
    expect([code.match(/_shared\(|_withTwin\(/g).length, cachesIn(source), cachesIn(code)]).toEqual([2, 1, 1]);
  });

  test("another file's rows are a block all the same", () => {
    const { default: Table } = projectOf(TABLE, { 'kit.jsx': KIT }).load('page.jsx', {
      auto: true,
      later: reactCompiler,
    });
    const { container } = render((props) => createElement(Table, props), { items: itemsOf('a') });
    expect(container.textContent).toBe('a');
    expect(Object.keys(container.querySelector('tr'))).not.toContainEqual(expect.stringContaining('__reactFiber'));
  });
});

test('a row that would skip one link or icon and little else is not shared', () => {
  const isShared = (row) =>
    projectOf(
      `import Link from 'next/link'; import { X } from 'lucide-react'; export const Row = ({ item }) => <li>${row}</li>;`,
    )
      .compile('page.jsx', OPTIONS)
      .code.includes('useShared(');
  const link = '<Link href={item.url}>{item.text}</Link>';
  const rows = [`${link}<b />`, '<X /><b /><i /><u />', '<b />'.repeat(9), link + link, '<X /><X />{item.text}'];
  expect(rows.map(isShared)).toEqual([false, false, false, true, true]);
});

describe('what compiled code adds to a bundle', () => {
  const codeOf = (source) => projectOf(source).compile('page.jsx', OPTIONS).code;

  test('the cells of a table have one list of components, and each export its own', () => {
    const cell = (tag) => `{ cell: ({ row }) => <td><${tag} id={row.id} /></td> }`;
    const code = codeOf(`const Mark = ({ id }) => <i id={id} />;
      export const wide = [${cell('Probe')}, ${cell('Mark')}, ${cell('Probe')}];
      export const narrow = [${cell('Mark')}];`);
    const namesIn = (list) => list.match(/Probe|Mark/g).join();
    expect(
      code
        .match(/return \[\[.*/g)
        .map(namesIn)
        .toSorted(),
    ).toEqual(['Mark', 'Probe,Mark']);
  });

  test('a steady component without props is skipped whole, and shares nothing inside', () => {
    const source = `const Legend = () => <p>${'<Probe id="legend" />'.repeat(6)}</p>;
      export default ({ items, onPick }) => <div><Legend />${LIST}</div>;`;
    expect(codeOf(source).match(/shared\(/gi)).toHaveLength(1);
    expect(rendersIn(source)).toEqual(['row1']);
  });

  test("an icon that spreads its props gets no templates for other files' blocks", () => {
    const hasTemplates = (props) =>
      codeOf(`export const Logo = (props) => <svg ${props}><path d="M0 0" /></svg>;`).includes('fillForEngine');
    expect(['{...props}', 'width={props.size}'].map(hasTemplates)).toEqual([false, true]);
  });
});

test('a component from a table in a file without JSX is skipped, though the table may change', () => {
  const row = ROW.replace('Probe id="fixed"', 'kinds.plain id="fixed"');
  const source = `import { kinds } from './kinds'; export default ({ items, onPick }) => <ul>{items.map((item) => ${row})}</ul>;`;
  const files = { 'kinds.ts': "import { Probe } from './probe'; export const kinds = { plain: Probe } as const;" };
  expect(rendersIn(source, OPTIONS, files)).toEqual(['row1']);
});

test.each([
  ['pure', 'const formatAmount = (n) => n.toLocaleString("en");', [1, 0, -0, 1], 3, 1],
  [
    'not pure',
    'export const settings = { locale: "en" }; const formatAmount = (n) => n.toLocaleString(settings.locale);',
    [1, 1],
    2,
    2,
  ],
])('a formatter that is %s runs as often as it has to', (_name, helper, amounts, atFirst, later) => {
  const source = `${helper} export default ({ amounts }) => <p>{amounts.map((n) => formatAmount(n)).join()}</p>;`;
  const format = jest.spyOn(Number.prototype, 'toLocaleString');
  const { container, update } = render(projectOf(source).load('page.jsx', OPTIONS).default, { amounts });
  const counts = [format.mock.calls.length];
  update({ amounts });
  counts.push(format.mock.calls.length - counts[0]);
  format.mockRestore();
  expect([counts, container.textContent]).toEqual([
    [atFirst, later],
    amounts.map((n) => n.toLocaleString('en')).join(),
  ]);
});

test('nothing is shared for rows that a wrapper reads', () => {
  const source = `import { Children } from 'react'; const Group = ({ children }) => <ul>{Children.toArray(children)}</ul>;
    export default ({ items, onPick }) => <Group>{items.map((item) => ${ROW})}</Group>;`;
  expect(projectOf(source).compile('page.jsx', OPTIONS).code).not.toMatch(/shared\(/i);
});

test('a handler that is called as a method of the props gets them as `this`', () => {
  const source = `const Pick = (props) => <b onClick={() => props.onPick()} />;
    export default function Page({ seen }) { return <p>{seen.length}<Probe /><Pick id="a" onPick={function () { seen.push(this.id); }} /></p>; }`;
  const [project, seen] = [projectOf(source), []];
  expect(project.compile('page.jsx', OPTIONS).code).toContain('onPick: "event"');
  render(project.load('page.jsx', OPTIONS).default, { seen }).container.querySelector('b').click();
  expect(seen).toEqual(['a']);
});

test("a tree's node of plain markup is not shared for branches that exclude each other", () => {
  const branch = `<p>${'<b />'.repeat(6)}</p>`;
  const source = `export function Node({ node }) {
    useState();
    const renderValue = () => (node.isOpen ? ${branch} : node.isLeaf ? ${branch} : ${branch});
    return <div>{renderValue()}</div>;
  }`;
  expect(projectOf(source).compile('page.jsx', OPTIONS).code).not.toMatch(/shared\(/i);
});
