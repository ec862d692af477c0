/** @jest-environment jsdom */
// Code that calls a component as a function gets the tree as it was written, whatever arguments it passes.
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const TREE = `{ if (props.empty) return <p />; return <section>${'<b>{props.item.text}</b>'.repeat(24)}</section>; }`;
const CARDS = `import { forwardRef, memo } from 'react';
  export function Card(props) ${TREE}
  export const Memo = memo((props) => ${TREE});
  export const Forwarded = forwardRef((props, ref) => ${TREE});
  export default (props) => ${TREE};`;
const IMPORTS = "import Anonymous, { Card, Forwarded, Memo } from './cards'; import * as all from './cards';";

test.each([
  'Card(props)',
  'Card(props, undefined)',
  'Card(...[props, {}])',
  'Card.call(null, props, undefined)',
  'Anonymous(props, {})',
  'all.Card(props, undefined)',
  'all[props.name ?? `Card`](props, undefined)',
  '({ a: Card }).a(props, undefined)',
  '[Anonymous].map((each) => each(props, undefined))[0]',
  '(<Card />).type(props, {})',
  '((element) => { const { type: Type } = element; return Type(props, undefined); })(<Card />)',
  '(<Memo />).type.type(props, undefined)',
  '(<Forwarded />).type.render(props, null)',
])('%s', (call) => {
  const project = createProject({
    'cards.jsx': CARDS,
    'page.jsx': `${IMPORTS} export default function Page(props) { return <p title={${call}.type} />; }`,
  });
  expect(project.compile('cards.jsx', { auto: true }).code.match(/_shared\(<section/g)).toHaveLength(4);
  const { container } = render(project.load('page.jsx', { auto: true }).default, { item: { text: 'a' } });
  expect(container.firstChild.title).toBe('section');
});

test.each([
  [
    'in a file without JSX',
    { 'wrap.js': "import { Card } from './cards'; export const draw = ((fn) => (...args) => fn(...args))(Card);" },
  ],
  ['under a name that is no component’s', { 'wrap.jsx': `function Card(props) ${TREE} export { Card as draw };` }],
])('a component that is handed out %s', (_name, files) => {
  const project = createProject({
    'cards.jsx': CARDS,
    'page.jsx': "import { draw } from './wrap'; export default (props) => <p title={draw(props, undefined).type} />;",
    ...files,
  });
  const { container } = render(project.load('page.jsx', { auto: true }).default, { item: { text: 'a' } });
  expect(container.firstChild.title).toBe('section');
});

test('beside React Compiler, where a component cannot count its arguments, every call is marked', () => {
  const project = createProject({ 'cards.jsx': CARDS, 'page.jsx': '' });
  const source = `${IMPORTS} export const tagOf = (props) => Card(props).type;`;
  const compile = (hasReactCompiler) =>
    compileFile(source, { filename: project.pathOf('page.jsx'), auto: true }, { hasReactCompiler }).code;
  expect(compile(true)).toContain('_byHand(Card)(props)');
  expect(compile(false)).toBe(source);
});

test('any other method named `type` is called as it was', () => {
  const project = createProject({
    'keys.js': `export const press = (page) => page?.keyboard.type('a', 1);
      export function tap(keyboard) { return(keyboard).type('b', 2); }`,
  });
  const { press, tap } = project.load('keys.js', { auto: true });
  const keyboard = {
    name: 'k',
    type(...args) {
      return [this.name, ...args];
    },
  };
  expect([press(), press({ keyboard }), tap(keyboard)]).toEqual([undefined, ['k', 'a', 1], ['k', 'b', 2]]);
});

test.each(['import { type Card }', 'import type { Card }', 'import { Card }'])(
  'a component may be named like a type: %s',
  (head) => {
    const project = createProject({ 'page.tsx': `${head} from './types'; export function Card(props: Card) ${TREE}` });
    const { diagnostics } = project.compile('page.tsx', { auto: true });
    expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  },
);

test.each([
  [true, 'flexRender(cell, props)'],
  [true, 'props.isEmpty ? <i>none</i> : flexRender(cell, props)'],
  [true, 'props.isSum ? flexRender(props.sum, props) : flexRender(cell, props)'],
  [false, 'props.isCompact ? <props.cell /> : flexRender(cell, props)'],
  [false, 'props.isCompact ? createElement(cell) : flexRender(cell, props)'],
  [false, 'props.render?.(cell) ?? flexRender(cell, props)'],
  [false, 'cloneElement(flexRender(cell, props))'],
])('whether a twin is rendered in place of a cell is %s for %s', (hasTwin, content) => {
  const project = createProject({
    'table.jsx': `import { cloneElement, createElement } from 'react'; import { flexRender } from '@tanstack/react-table';
      export function Cell(props) { const { cell } = props; return <td>{${content}}</td>; }`,
  });
  expect(project.compile('table.jsx', { auto: true }).code.includes('_twinOf(')).toBe(hasTwin);
});
