// Which lists the compiler lets the runtime pack, and why it leaves the others.
import { compile, evaluate } from '../support/compile.js';
import { createProject } from '../support/project.js';

const ROWS = 'items.map((item) => <li key={item}><b>{item}</b></li>)';
const LIST = `{${ROWS}}`;
const page = (jsx, before = '') => `${before}\nexport default async function Page({ items, other }) { return ${jsx}; }`;
const compilePage = (source, options) =>
  compile(source, { filename: 'app/page.tsx', auto: true, nextRoutes: {}, ...options });

function verdictsOf(source, options) {
  const { decisions, code, diagnostics } = compilePage(source, options);
  const lists = decisions.filter(({ kind, name }) => kind === 'list' && name === 'Page');
  const verdicts = lists.map(({ way, reasons }) => way ?? reasons[0].code);
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  expect(code.includes('_packLists(')).toBe(verdicts.includes('server-list'));
  return verdicts.join(' ');
}

const CARD = 'const Card = ({ lang, ...rest }) => <div lang={lang} {...rest} />;';

test.each([
  ['in an element', page(`<ul>${LIST}</ul>`)],
  ['beside other children', page(`<ul><li />${LIST}{other}</ul>`)],
  ['against a row without a key', page(`items.length ? <ul>${LIST}</ul> : <ul><li /></ul>`)],
  ['against a value in another tag', page(`other ? <p>{other}</p> : <ul>${LIST}</ul>`)],
  ['against notFound()', page(`other ? notFound() : <ul>${LIST}</ul>`, "import { notFound } from 'next/navigation';")],
  ['against the same wrapper around a text', page(`other ? <Card>None</Card> : <Card>${LIST}</Card>`, CARD)],
  ['at the top of a page', page(`<><h1 />${LIST}</>`)],
  [
    'under Suspense with a key',
    page(`<p><Suspense key={other}>${LIST}</Suspense><b /></p>`, "import { Suspense } from 'react';"),
  ],
  ['in a constant', `export default function Page({ items }) { const rows = ${ROWS}; return <ul>{rows}</ul>; }`],
])('packs a list %s', (_, source) => {
  expect(verdictsOf(source)).toBe('server-list');
});

const inWrapper = (wrapper) => page(`<Wrapper><ul>${LIST}</ul></Wrapper>`, `const Wrapper = ${wrapper};`);

test.each([
  ['list-not-placed', inWrapper('({ children }) => <p>{children.props.children.length}</p>')],
  ['list-not-placed', inWrapper('(props) => <p title={measure(props)}>{props.children}</p>')],
  ['list-not-placed', inWrapper('({ children }) => <pre>{renderToString(children)}</pre>')],
  ['list-not-placed', inWrapper('({ children, other }) => <div>{other ?? children}</div>')],
  ['list-not-placed', inWrapper('({ children = <Other /> }) => <div>{children}</div>')],
  ['list-not-placed', inWrapper('({ other, ...rest }) => <div {...rest} {...other} />')],
  ['list-not-placed', inWrapper('function ({ children }) { look(arguments); return children; }')],
  ['list-not-placed', inWrapper('({ children }) => <noscript>{children}</noscript>')],
  ['list-not-placed', inWrapper('({ children }) => <Wrapper>{children}</Wrapper>')],
  ['list-not-placed', page(`<Tabs>${LIST}</Tabs>`, "import { Tabs } from 'unknown';")],
  ['list-not-placed', page(`<ul>{...other}${LIST}</ul>`)],
  ['list-has-rival', page(`other ? <ul>${LIST}</ul> : <ul><li key="a" /></ul>`)],
  ['list-has-rival', page(`<ul>{other ? ${ROWS} : renderRows()}</ul>`)],
  ['list-has-rival', page(`other ? <ul>${LIST}</ul> : <Other />`, 'const Other = () => <ul>{renderRows()}</ul>;')],
  ['list-has-rival', page(`other ? <Card>${LIST}</Card> : <div>{other}</div>`, CARD)],
  ['list-has-rival', page(`<div><ul key={other}>${LIST}</ul><ul key="a">{other}</ul></div>`)],
  ['list-not-worth-packing', page(`<ul>${LIST.replace('items', 'items.slice(0, 5)')}</ul>`)],
  [
    'list-not-worth-packing',
    page('<ul>{items.map((item) => <Row key={item} />)}</ul>', 'const Row = async () => <li />;'),
  ],
  ['list-not-worth-packing', page('<select>{items.map((item) => <option key={item} />)}</select>')],
])('leaves a list to React with the note %s (%#)', (code, source) => {
  expect(verdictsOf(source)).toBe(code);
});

test('two lists that can take one place stay with React, unless their tags differ', () => {
  const either = (tag) => page(`other ? <ul>${LIST}</ul> : <${tag}>${LIST}</${tag}>`);
  expect(verdictsOf(either('ul'))).toBe('list-has-rival list-has-rival');
  expect(verdictsOf(either('ol'))).toBe('server-list server-list');
});

test('a list in the rows of another is packed with them, however few those are', () => {
  expect(verdictsOf(page(`<div>{[1, 2].map((key) => <ul key={key}>${LIST}</ul>)}</div>`))).toBe(
    'server-list server-list',
  );
});

test.each([
  ['a comment', page(`<ul>${LIST}</ul>`, '// blocks-ignore')],
  ['a directive', page(`<ul>${LIST}</ul>`, "'use no blocks';")],
  ['auto.skip', page(`<ul>${LIST}</ul>`), { auto: { skip: ['Page'] } }],
  ['leaving auto mode off', page(`<ul>${LIST}</ul>`), { auto: false }],
  ['development', page(`<ul>${LIST}</ul>`), { dev: true }],
  ['being an image', page(`<ul>${LIST}</ul>`), { filename: 'app/opengraph-image.tsx' }],
  ['being a fallback', page(`<ul>${LIST}</ul>`), { filename: 'app/loading.tsx' }],
  ['being outside Next', page(`<ul>${LIST}</ul>`), { nextRoutes: false }],
])('a file is opted out by %s', (_, source, options = {}) => {
  expect(compilePage(source, options).code).toBe(source);
});

test('a page that its own file renders too has no permission to pack', () => {
  const source = page(`<ul>${LIST}</ul>`, 'export const preview = () => toImage(<Page />);');
  expect(compilePage(source).code).not.toContain('_packLists');
});

test.each(["'use client';", 'const useOpen = () => React.useState();'])(
  'a file with %s declares nothing',
  (opening) => {
    const source = `${opening}\nexport const List = ({ items }) => <ul>${LIST}</ul>;`;
    expect(compilePage(source, { filename: 'list.tsx' }).code).not.toContain('internal/server');
  },
);

test('<For> asks for one outside auto mode, however short the list is', () => {
  const source = page(
    `<div><For each={[1]}>{(item) => <i />}</For>${LIST}</div>`,
    "import { For } from 'next-blocks';",
  );
  expect(verdictsOf(source, { auto: false })).toBe('server-list');
});

test.each([
  [true, '({ name }) => <b>{name.toUpperCase()}</b>'],
  [false, 'async ({ name }) => <b>{name}</b>'],
  [false, '({ name }) => <b>{use(name)}</b>'],
  [false, '() => <b id={useId()} />'],
  [false, '() => <b>{store().name}</b>'],
  [false, '() => <b>{count++}</b>'],
])('a component is declared pure: %s, for %s', (isPure, component) => {
  const source = `import { cache, use, useId } from 'react';
    const store = cache(() => ({}));
    let count = 0;
    export const Cell = ${component};`;
  expect(compilePage(source, { filename: 'cell.tsx' }).code.includes('_declarePure(Cell)')).toBe(isPure);
});

describe('across files', () => {
  const orders = (directive = '') =>
    `export async function Orders({ items }) { ${directive} return <ul>${LIST}</ul>; }`;
  function compileIn(files, name) {
    const project = createProject({ 'app/page.jsx': page(`<ul>${LIST}</ul>`), ...files });
    return project.compile(name, { auto: true, nextRoutes: { folder: project.pathOf('.') } });
  }
  const compileAround = (jsx, source = orders()) =>
    compileIn(
      { 'orders.jsx': source, 'app/page.jsx': page(jsx, "import { Orders } from '../orders.jsx';") },
      'app/page.jsx',
    );

  test("the permission starts in a page, and the list's own component stays as it was written", () => {
    expect(compileAround('<main><h1 /><Orders /></main>').code).toContain('[[null, "main", [1, Orders]]]');
    const { code } = compileIn({ 'orders.jsx': orders() }, 'orders.jsx');
    expect(code).toContain(orders());
    expect(code).toContain('_declareLists(Orders, () => [[null, "ul", [null]]]);');
  });

  test("it does not reach into 'use cache', whose result any renderer may get", () => {
    expect(compileAround('<Orders />', orders("'use cache';")).code).not.toContain('_packLists');
  });

  test('the page says what stands in its way', () => {
    const { code, decisions } = compileAround('<noscript><Orders /></noscript>');
    expect(code).not.toContain('_packLists');
    expect(decisions[0].reasons.at(-1).reason).toContain('inside <noscript>');
  });

  test('a file that imports a page takes the permission away', () => {
    const route = "import Page from '../page.jsx'; export const GET = () => toImage(<Page />);";
    expect(compileIn({ 'app/image/route.jsx': route }, 'app/image/route.jsx').code).toContain('_declareImported(Page)');
  });
});

test('outside server components, a compiled page gives the elements that were written', async () => {
  const source = page(`<ul>${LIST}</ul>`);
  const { code } = compilePage(source);
  const [compiled, plain] = await Promise.all([code, source].map((text) => evaluate(text).default({ items: ['a'] })));
  expect(code).toContain('_packLists(');
  expect(compiled).toEqual(plain);
});

test('1,300 sibling lists each get one path', () => {
  const { code } = compilePage(page(`<main>${`<ul>${LIST}</ul>`.repeat(1300)}</main>`));
  expect(code.match(/\[\d+, "ul", \[null\]\]/g)).toHaveLength(1300);
});
