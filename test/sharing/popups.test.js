/** @jest-environment jsdom */
// Which popups have their content set apart, and that nothing can tell. test/libraries plays each library's.
import { act, createElement, startTransition } from 'react';
import { flushSync } from 'react-dom';
import { createProject } from '../support/project.js';
import { render } from '../support/render.js';

const OPTIONS = { auto: true };
const PRELUDE = `import { Children, memo, Suspense, useState } from 'react'; import { Dialog } from 'radix-ui';
  function Restless({ text }) { globalThis.seen.push(text); return <i>{text}</i>; }
  const Reads = ({ children }) => <div>{Children.map(children, (child) => typeof child.type + Date.now())}</div>;
  const Content = ({ children, ...props }) => (
    <Dialog.Portal><Dialog.Content {...props}><Dialog.Title /><Dialog.Description />{children}</Dialog.Content></Dialog.Portal>
  );`;
const popup = (inside = '<Restless text={text} />', { tag = 'Content', props = '', key = '' } = {}) =>
  `<Dialog.Root ${key} modal={false}><Dialog.Trigger /><${tag} ${props}>${inside}</${tag}></Dialog.Root>`;
const page = (body, more = '') =>
  `${PRELUDE} ${more}\nexport default function Page({ item, text, items, other }) { ${body} }`;
const projectOf = (source) => createProject({ 'page.jsx': source });
const countIn = (source, options) =>
  projectOf(source)
    .compile('page.jsx', { ...OPTIONS, ...options })
    .code.match(/_setApart\(/g)?.length ?? 0;
const wrapped = (wrapper) => page(`return ${popup(undefined, { tag: 'Own' })};`, `const Own = ${wrapper};`);

beforeEach(() => (globalThis.seen = []));

test.each([
  ['holds an unsteady component', page(`return${popup()};`)],
  ['holds many elements', page(`return ${popup('<b />'.repeat(30))};`)],
  ['is in markup, beside a branch without one', page(`return <p>{other ? <b>None</b> : ${popup()}}</p>;`)],
  [
    'is a row',
    page(`return <p>{items.map((text) => ${popup(undefined, { key: 'key={text}' })})}</p>;`).replace(
      '{ item, ',
      '{ open, ',
    ),
  ],
  ['has two wrappers', wrapped('(props) => <Content {...props} />')],
])('a popup that %s is set apart, though not in development', (_, source) =>
  expect([countIn(source), countIn(source, { dev: true })]).toEqual([1, 0]),
);

test.each([
  ['is small and steady', page(`return ${popup('<b>{text}</b>')};`)],
  ['is likely to be alone on its page', page(`return ${popup()};`).replace('{ item, ', '{ open, ')],
  ['has a parent that reads it', page(`return <Reads>${popup()}</Reads>;`)],
  ['has a rival', page(`return <p>{other ? ${popup('<b />')} : ${popup()}}</p>;`)],
  ['may have one', page(`if (other) return other; return ${popup()};`)],
  ['is kept in a variable', page(`const kept = ${popup()}; return <p>{kept}</p>;`)],
  ['has asChild', page(`return ${popup(undefined, { props: 'asChild' })};`)],
  ['may have it', page(`return ${popup(undefined, { props: '{...other}' })};`)],
  ['may hold a fragment alone', page(`return ${popup('{other ? <><Restless /></> : <Restless />}')};`)],
  ['has a wrapper that reads it', wrapped('({ children }) => <Content>{Children.only(children)}</Content>')],
  ['has a wrapper with asChild', wrapped('(props) => <Dialog.Content asChild {...props} />')],
  ['has a wrapper that may add it', wrapped('({ more, ...props }) => <Dialog.Content {...more} {...props} />')],
  ['has text among its parts', page(`return ${popup().replace('<Dialog.Trigger />', '\n\u00a0\n')};`)],
  ['has a wrapper that compares', wrapped('memo((props) => <Content {...props} />, () => true)')],
])('a popup that %s is not', (_, source) => expect(countIn(source)).toBe(0));

test('closed, its content is not looked at, and it opens with the newest', () => {
  const source = page(`return ${popup('<Restless text={text} />{other}')};`);
  let reads = 0;
  const other = createElement('b', {
    style: {
      get top() {
        return ++reads;
      },
    },
  });
  const { container, update, unmount } = render(projectOf(source).load('page.jsx', OPTIONS).default, {
    text: 'a',
    other,
  });
  update({ text: 'b', other });
  const readsWhileClosed = reads;
  flushSync(() => container.querySelector('button').click());
  unmount();
  expect([readsWhileClosed, reads > 0, globalThis.seen]).toEqual([0, true, ['b']]);
});

test('one that opens during a suspended transition shows what was committed', async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  const source = page(
    `const [shown, show] = useState('old'); globalThis.show = show;
    return <Suspense>${popup('<Restless text={shown} />')}<Waits shown={shown} /></Suspense>;`,
    `function Waits({ shown }) { if (shown === 'new') throw new Promise(() => {}); }`,
  );
  const Page = projectOf(source).load('page.jsx', OPTIONS).default;
  const view = await act(() => render(Page));
  await act(async () => startTransition(() => globalThis.show('new')));
  await act(async () => view.container.querySelector('button').click());
  const text = document.querySelector('[role=dialog] i').textContent;
  await act(view.unmount);
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  expect([countIn(source), text]).toEqual([1, 'old']);
});

test('a caller other than React gets the popup as it was written', () => {
  const root = projectOf(page(`return ${popup()};`))
    .load('page.jsx', OPTIONS)
    .default({ text: 'a' });
  expect(root.props.children[1].props.children.props).toEqual({ text: 'a' });
});
