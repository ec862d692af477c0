import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { load } from '../support/compile.js';

const HOSTILE = 'h2><img src=x onerror=alert(1)';
const list = (row) => `
  import { createElement } from 'react';
  import { block, For } from 'next-blocks';
  function Box({ as: Tag }) { return <Tag>text</Tag>; }
  export default block(({ tags }) => <ul>{tags.map((tag) => <li key={tag}><i />${row}</li>)}</ul>);`;

test.each([
  ['an `as` prop', '<Box as={tag} />'],
  ['<For as>', '<For as={tag} each={[1]}>{(item) => <b key={item}>{item}</b>}</For>'],
  ['a hole', '{globalThis.make(tag)}'],
])('a tag from data in %s is refused as React refuses it', (_name, row) => {
  globalThis.make = createElement;
  const { default: List } = load(list(row));
  expect(renderToString(createElement(List, { tags: ['h2'] }))).toContain('<h2>');
  expect(() => renderToString(createElement(List, { tags: [HOSTILE] }))).toThrow(`Invalid tag: ${HOSTILE}`);
});

const { default: Holes } = load(`import { block } from 'next-blocks';
  export default block(({ rows }) => <ul>{rows.map((row, n) => <li key={n}>{row.value}</li>)}</ul>);`);
const rowOf = ({ Tag, ...props }) => ({ value: createElement(Tag, props) });
const htmlOf = (...rows) => renderToString(createElement(Holes, { rows: rows.map(rowOf) }));

test('a URL is written as it was checked, even if it changes', () => {
  let calls = 0;
  const href = { toString: () => (calls++ % 2 ? 'javascript:alert(1)' : '/safe') };
  // Whichever text comes first.
  for (const _ of [1, 2]) expect(htmlOf({ Tag: 'a', href })).toMatch(/href="(\/safe|javascript:throw)/);
});

test('names from data do not pile up in a server', () => {
  const sizes = [];
  const { set } = Map.prototype;
  const spy = jest.spyOn(Map.prototype, 'set').mockImplementation(function (key, value) {
    if (/^(data-)?name\d/.test(key)) sizes.push(this.size);
    return set.call(this, key, value);
  });
  const names = Array.from({ length: 2500 }, (_, n) => `name${n}`);
  const html = htmlOf(...names.map((name) => ({ Tag: name, [`data-${name}`]: 1, style: { [name]: 1 } })));
  spy.mockRestore();
  expect(html).toContain('<name2499 data-name2499="1" style="name2499:1px">');
  expect(sizes.length).toBeGreaterThan(names.length);
  expect(Math.max(...sizes)).toBeLessThan(1000);
});
