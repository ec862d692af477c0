// Makes up a page's source for a seed: lists, and rows that could take their place, below branches and components.
// Every row has one of a few keys and all tags are alike, so React keeps many nodes from one edition to the next.

const COMPONENTS = `
import { Fragment, memo, Suspense } from 'react';
import { For } from 'next-blocks';
const Box = ({ children }) => <div>{children}</div>;
const Bare = (props) => props.children;
const Spread = memo(({ lang, ...rest }) => <div lang={lang} {...rest} />);
const Counting = ({ children }) => <div title={String(children?.length)}>{children}</div>;
const Either = ({ children }) => (data.edition % 2 ? <div>{children}</div> : <div><b key={1} /></div>);
const Row = ({ id }) => <b>{id}</b>;
const rowsOf = (ids) => ids.map((id) => <b key={id}>{id}</b>);
export const data = {};`;

export function randomPage(seed) {
  let state = seed + 1;
  const below = (limit) => ((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) >>> 12) % limit;
  const pick = (options) => options[below(options.length)];
  const components = [];
  let keys = 8;
  const condition = () => `data.edition & ${pick([1, 2])}`;

  const LEAVES = [
    'data.ids.map((id) => <b key={id}>{id}</b>)',
    'data.ids.map((id) => <b key={id}>{id}</b>)',
    'data.ids.map((id) => <Row key={id} id={id} />)',
    '<For each={data.ids}>{(id) => <b key={id}>{id}</b>}</For>',
    '<For as="div" each={data.ids}>{(id) => <b key={id}>{id}</b>}</For>',
    'rowsOf(data.ids)',
    '<b key={1}>One</b>',
    '<b>None</b>',
    '<i>{data.edition}</i>',
    'null',
  ];

  function body(depth) {
    return `{ ${below(3) ? '' : `if (${condition()}) return ${node(depth)};`} return ${node(depth)}; }`;
  }

  function node(depth) {
    if (!depth) return pick(LEAVES);
    const inner = () => node(below(4) ? depth - 1 : 0);
    const key = () => pick(['', '', '', ` key={${keys++} ^ (data.edition & 1)}`]);
    function element(tag) {
      const children = Array.from({ length: 1 + below(2) }, () => `{${inner()}}`);
      return `<${tag}${key()}>${children.join('')}</${tag}>`;
    }
    function component() {
      const source = body(depth - 1);
      const name = `Part${components.length}`;
      components.push(`${pick(['', 'async '])}function ${name}() ${source}`);
      return `<${name}${key()} />`;
    }
    return pick([
      () => element('div'),
      () => element(pick(['div', 'section', 'Fragment', 'Suspense'])),
      () => element(pick(['Box', 'Bare', 'Spread', 'Counting', 'Either'])),
      () => `(${condition()} ? ${inner()} : ${inner()})`,
      component,
    ])();
  }

  const page = `export default function Page() { return <main>{${node(3)}}{${node(3)}}</main>; }`;
  return [COMPONENTS, ...components, page].join('\n');
}
