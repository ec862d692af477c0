/** @jest-environment jsdom */
import { block } from 'next-blocks';
import { Component, createElement, createRef } from 'react';
import { load } from '../support/compile.js';
import { hasFiber } from '../support/dom-work.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const IMPORT = `import { block, For, renderReact } from 'next-blocks'; import { forwardRef, useState } from 'react';`;
let warn;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation(() => {})));
afterEach(() => jest.restoreAllMocks());

test('`as` wraps a block, `name` names it, and its ref still arrives', () => {
  const { Card } = load(`${IMPORT}
    export const Card = block(forwardRef(({ n }, ref) => <p ref={ref}><b>{n}</b></p>), { as: 'section', name: 'Nice' });`);
  const ref = createRef();
  const { container } = render(Card, { n: 1, ref });
  expect(container.innerHTML).toBe('<section><p><b>1</b></p></section>');
  expect([Card.displayName, ref.current.localName, hasFiber(ref.current.firstChild)]).toEqual(['Nice', 'p', false]);
});

test('`shouldUpdate` skips a row that the engine renders', () => {
  const { default: List } = load(`${IMPORT}
    const Row = block(({ n }) => <li><b>{n}</b></li>, { shouldUpdate: (previous, next) => next.n > previous.n });
    export default ({ n }) => <ul><For each={[0]}>{() => <Row n={n} />}</For></ul>;`);
  const { container, update } = render(List, { n: 5 });
  const shown = [4, 6].map((n) => (update({ n }), container.textContent));
  expect([...shown, hasFiber(container.querySelector('li'))]).toEqual(['5', '6', false]);
});

test.each([
  ['the engine', ''],
  ['React', '<input />'],
])('`memo` on a For that %s renders skips rows whose item and index are unchanged', (_who, extra) => {
  const { default: List } = load(`${IMPORT}
    export default ({ items, seen }) => <ul><For each={items} memo>{(item) => { seen.push(item); return <li key={item}>{item}${extra}</li>; }}</For></ul>;`);
  const items = ['a', 'b', 'c'];
  const { container, update } = render(List, { items, seen: [] });
  const seen = [];
  items[1] = 'x';
  update({ items, seen });
  expect([seen, container.textContent]).toEqual([['x'], 'axc']);
});

test('renderReact leaves its subtree to React', () => {
  const { default: App } = load(
    `${IMPORT} export default block(() => <div>{renderReact(() => <p><b>x</b></p>)}</div>);`,
  );
  expect(hasFiber(render(App).container.querySelector('b'))).toBe(true);
});

test('each of many small blocks is one, and keeps its nodes', () => {
  const { default: List } = load(`${IMPORT}
    const Row = block(({ n }) => <li><b>{useState(n)[0]}</b></li>);
    export default ({ each }) => <ul><For each={each}>{(n) => <Row key={n} n={n} />}</For></ul>;`);
  const each = [...Array(100).keys()];
  const { container, update } = render(List, { each });
  const cells = [...container.querySelectorAll('b')];
  update({ each });
  expect(cells.filter((node) => node.isConnected && !hasFiber(node))).toHaveLength(100);
});

test('development says once that a block was handed over', () => {
  const { default: App } = load(`${IMPORT} export default block(({ value }) => <article><p>{value}</p></article>);`);
  class Stateful extends Component {
    render = () => 'x';
  }
  for (let count = 0; count < 2; count++) render(App, { value: 'text' }).update({ value: createElement(Stateful) });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/<article> block was handed over.*<Stateful>/)]]);
});

test('development says once that block() ran without the compiler, and it still renders', () => {
  const [Plain] = [block(() => 'plain'), block(() => null)];
  expect(render(Plain).container.textContent).toBe('plain');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('ran without the compiler')]]);
});

test('block() refuses an element', () => {
  expect(() => block(createElement('p'))).toThrow('Write block(Card), not block(<Card />)');
});

test('in auto mode, a short list in each of React’s rows is no block', () => {
  const { default: Posts } = load(
    `${IMPORT} function Tags({ tags }) { useState(); return <p>{tags.map((tag) => <a key={tag}><b>{tag}</b></a>)}</p>; }
    export default ({ posts }) => posts.map((tags, n) => <Tags key={n} tags={tags} />);`,
    { auto: true },
  );
  const { container } = render(Posts, { posts: [['a'], ['b']] });
  expect([...container.querySelectorAll('b')].map(hasFiber)).toEqual([true, true]);
});

test('a block that another file keeps in a table is still a block', () => {
  const { default: Page } = createProject({
    'list.jsx': `${IMPORT} export const List = block(({ ids }) => <ul>{ids.map((id) => <li key={id}>{id}</li>)}</ul>);`,
    'page.jsx': `import { List } from './list'; export const views = { list: List };
      export default function Page({ view }) { const View = views[view]; return <View ids={[1]} />; }`,
  }).load('page.jsx', { auto: true });
  expect(hasFiber(render(Page, { view: 'list' }).container.querySelector('li'))).toBe(false);
});
