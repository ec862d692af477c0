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
