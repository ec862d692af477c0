// Which lists the compiler hands to the runtime, and why it leaves the others.
import { compile, evaluate } from '../support/compile.js';

const LIST = '{items.map((item) => <li key={item}><b>{item}</b></li>)}';
const page = (jsx, before = '') => `${before}\nexport default async function Page({ items, other }) { return ${jsx}; }`;
const compilePage = (source, options) =>
  compile(source, { filename: 'app/page.tsx', auto: true, nextRoutes: {}, ...options });

function verdictsOf(source, options) {
  const { decisions, code, diagnostics } = compilePage(source, options);
  const verdicts = decisions.filter(({ kind }) => kind === 'list').map(({ way, reasons }) => way ?? reasons[0].code);
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  expect(code.includes('server-lists')).toBe(verdicts.includes('server-list'));
  return verdicts.join(' ');
}

test.each([
  ['in an element', page(`<ul>${LIST}</ul>`)],
  ['beside other children', page(`<ul><li />${LIST}{other && <li />}</ul>`)],
  ['in a branch, against a row without a key', page(`items.length ? <ul>${LIST}</ul> : <ul><li /></ul>`)],
  ['at the top of a page', page(`<><h1 />${LIST}</>`)],
  ['in a wrapper that passes its children', page(`<Body>${LIST}</Body>`, 'const Body = (props) => <ul {...props} />;')],
  [
    'in a constant',
    `export default function Page({ items }) { const rows = ${LIST.slice(1, -1)}; return <ul>{rows}</ul>; }`,
  ],
])('packs a list %s', (_, source) => {
  expect(verdictsOf(source)).toBe('server-list');
});

const READER = 'const Reader = ({ children }) => <p>{children.props?.children.length}</p>;';

test.each([
  ['handed-to-component', page(`<Reader>${LIST}</Reader>`, READER)],
  ['handed-to-component', page(`<Reader><div><ul>${LIST}</ul></div></Reader>`, READER)],
  ['handed-to-component', page(`<Tabs>${LIST}</Tabs>`, "import { Tabs } from 'unknown';")],
  ['handed-to-component', page(`<noscript>${LIST}</noscript>`)],
  ['list-without-parent', `export const Rows = async ({ items }) => <>${LIST}</>;`],
  ['list-without-keys', page('<ul>{items.map((item) => <li>{item}</li>)}</ul>')],
  ['shares-position', page(`other ? <ul>${LIST}</ul> : <ul><li key="a" /></ul>`)],
  ['shares-position', page(`<ul>{other ? ${LIST.slice(1, -1)} : renderRows()}</ul>`)],
  ['list-not-worth-packing', page(`<ul>${LIST.replace('items', 'items.slice(0, 5)')}</ul>`)],
  ['list-not-worth-packing', page(`<ul>${LIST.replace('items', 'LINKS')}</ul>`, "const LINKS = ['a', 'b'];")],
  [
    'list-not-worth-packing',
    page('<ul>{items.map((item) => <Row key={item} />)}</ul>', 'const Row = async () => <li />;'),
  ],
])('leaves a list to React with the note %s (%#)', (code, source) => {
  expect(verdictsOf(source)).toBe(code);
});

test('lists that can take one place are packed together, or not at all', () => {
  const either = (second) => page(`other ? <ul>${LIST}</ul> : <ul>${second}</ul>`);
  expect(verdictsOf(either(LIST.replace('items', "['a']")))).toBe('server-list server-list');
  expect(verdictsOf(either(LIST.replace(' key={item}', '')))).toBe('shares-position list-without-keys');
});

test('a list in the rows of another is packed with them, unless it streams by itself', () => {
  const nested = (inner) =>
    page(`<div>{other.map((items) => <p key={items}>${inner}</p>)}</div>`, "import { Suspense } from 'react';");
  const calls = (source) => compilePage(source).code.match(/_serverList\d*\(/g).length;
  expect(verdictsOf(nested(`<ul>${LIST}</ul>`))).toBe('server-list server-list');
  expect([calls(nested(`<ul>${LIST}</ul>`)), calls(nested(`<Suspense><ul>${LIST}</ul></Suspense>`))]).toEqual([1, 2]);
});

test.each([
  ['a comment', page(`<ul>${LIST}</ul>`, '// blocks-ignore')],
  ['a directive', page(`<ul>${LIST}</ul>`, "'use no blocks';")],
  ['auto.skip', page(`<ul>${LIST}</ul>`), { auto: { skip: ['Page'] } }],
  ['leaving auto mode off', page(`<ul>${LIST}</ul>`), { auto: false }],
  ['being an image', page(`<ul>${LIST}</ul>`), { filename: 'app/opengraph-image.tsx' }],
  ['being outside Next', page(`<ul>${LIST}</ul>`), { nextRoutes: false }],
])('a file is opted out by %s', (_, source, options = {}) => {
  expect(compilePage(source, options).code).toBe(source);
});

test.each(["'use client';", 'const useOpen = () => React.useState();'])(
  'a file with %s has no server list',
  (opening) => {
    const source = `${opening}\nexport const List = ({ items }) => <ul>${LIST}</ul>;`;
    expect(compilePage(source, { filename: 'list.tsx' }).code).not.toContain('server-lists');
  },
);

test('block() and <For> ask for one outside auto mode, however short the list is', () => {
  const source = page(
    `<div><For each={[1]}>{(item) => <i />}</For><ol>${LIST}</ol></div>`,
    `import { block, For } from 'next-blocks';\nconst Few = block(() => <ul>${LIST.replace('items', '[1]')}</ul>);`,
  );
  expect(verdictsOf(source, { auto: false })).toBe('server-list server-list');
});

test.each([
  [true, '<Name item={item} />', 'const Name = ({ item }) => <b>{item}</b>;'],
  [false, '{item.isMine && <input />}', ''],
  [false, '<Name />', "import { Edit } from 'unknown';\nconst Name = ({ isMine }) => isMine && <Edit />;"],
  [false, '{ICONS[item]}', "import { Star } from 'unknown';\nconst ICONS = { star: <Star /> };"],
  [false, '{renderCell(item)}', ''],
])('rows may hydrate without their insides: %s, for %s', (isPlain, inside, before) => {
  const { code } = compilePage(page(`<ul>{items.map((item) => <li key={item}>${inside}</li>)}</ul>`, before));
  expect(code).toContain(isPlain ? '/plain-server-lists' : '/server-lists');
});

test('a list that is known to have few elements loads no code to seal them', () => {
  const entryFor = (count) =>
    /internal\/([\w-]*server-lists)/.exec(
      compilePage(page(`<ul>${LIST.replace('items', `items.slice(0, ${count})`)}</ul>`)).code,
    )[1];
  expect([40, 60].map(entryFor)).toEqual(['server-lists', 'plain-server-lists']);
});

test('outside server components, the compiled code gives the elements that were written', async () => {
  const source = page(
    `<div><ul>${LIST}</ul><For each={items}>{String}</For></div>`,
    "import { For } from 'next-blocks';",
  );
  const { code } = compilePage(source);
  const [compiled, plain] = await Promise.all([code, source].map((text) => evaluate(text).default({ items: ['a'] })));
  expect(code).toMatch(/_serverList\(.*<_ServerFor/);
  expect(compiled).toEqual(plain);
});
