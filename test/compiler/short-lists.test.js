// Which lists of unknown length a build finds worth the engine's download.
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';

const ROW = '<b>{each.name}</b><i>{each.note}</i>';
const listOf = (source, key, before = '') => `import { useState } from 'react';
  export default function Page({ tags, names, rows, count, post }) {
    ${before}
    return <nav><h2>Tags</h2><ul>{${source}(each, index) => <li key={${key}}>${ROW}</li>)}</ul></nav>;
  }`;

function build(source, auto = true, context = { weighsDownload: true }) {
  const { code, decisions } = compileFile(source, { filename: 'page.jsx', auto }, context);
  const { way, reasons } = decisions.find(({ kind }) => kind === 'list');
  return { way, loadsEngine: code.includes('_island('), codes: reasons.map((reason) => reason.code) };
}

const LABELS = listOf('names.map(', 'each.name');
const FROM_STATE = listOf('shown.map(', 'index', 'const [all] = useState([]); const shown = all.toSorted();');
const asWhole = (source) => source.replace(/<nav>.*<\/h2>|<\/nav>/g, '');
const RANGE = listOf('Array.from({ length: count }, ', 'index');
const withTags = (source, parent, row) => source.replaceAll('ul>', `${parent}>`).replace(/(<\/?)li/g, `$1${row}`);

test.each([
  ['keyed by text', LABELS],
  ['keyed by a label, as all of its component', asWhole(LABELS)],
  ['keyed by a label, from state', FROM_STATE.replace('{index}', '{each.title}')],
  ['keyed by index', listOf('post.authors.map(', '`author-${index}`')],
  ['made from a prop', listOf('shown.map(', 'index', 'const shown = names.filter((name) => name.id);')],
  ['named like a part of the interface', listOf('tags.map(', 'each.id')],
  ['so named, and filtered', listOf('post?.navItems.filter(Boolean).map(', 'each.id')],
  ["of a cart's items", listOf('post.cart?.items.map(', 'each.id')],
  ["of an invoice's lines, from a function", listOf('getInvoiceLines(post).map(', 'each.id')],
  ['in one record from state', listOf('job.requirements.map(', 'index', 'const [job] = useState(post);')],
  ['in one record, as all of its component', asWhole(listOf('post.items.map(', 'index'))],
  ['of boxes from state', withTags(FROM_STATE, 'div', 'div')],
  ['of dots in a range', withTags(RANGE, 'div', 'span')],
  ['in a skeleton', listOf('Array(30).fill(0).map(', 'index').replace('Page', 'TableSkeleton')],
])('a list %s is shared', (_name, source) => {
  expect(build(source)).toEqual({ way: 'sharing', loadsEngine: false, codes: ['list-looks-short'] });
});

test.each([
  ['is keyed by an id', withTags(listOf('names.map(', 'each.id'), 'div', 'div')],
  ['holds all orders', listOf('post.orders.items.map(', 'each.id')],
  ['has rows of a table', withTags(LABELS, 'tbody', 'tr')],
  ['is a grid', withTags(RANGE, 'div', 'div').replace(ROW, '{post.at(index).map((x) => <b key={x}><i>{x}</i></b>)}')],
  ['is keyed by text and an id', listOf('names.map(', '`tag-${each.tagId}`')],
  ['is named like data', listOf('rows.map(', 'index')],
  ['is named like data, and keyed by a label', listOf('results.map(', 'each.name')],
  ['comes from state', FROM_STATE],
  ['is a field of state', listOf('state.todos.map(', 'index', 'const [state] = useState(post);')],
  ['is what a query holds', listOf('todos.data?.map(', 'index', 'const [todos] = useState(post);')],
  ['is all of its component', asWhole(listOf('names.map(', 'index'))],
  ['is a range', RANGE],
  ['is provably long', listOf('Array(30).fill(0).map(', 'index')],
])('a list that %s is a block', (_name, source) => expect(build(source).loadsEngine).toBe(true));

test('a threshold of 0, block() and transform() make a block of any', () => {
  const wrapped = `import { block } from 'next-blocks'; ${LABELS.replace('export default', 'export default block(')})`;
  const results = [build(LABELS, { threshold: 0 }), build(wrapped), build(LABELS, true, {})];
  expect(results.map(({ loadsEngine }) => loadsEngine)).toEqual([true, true, true]);
});

describe('on the server', () => {
  const isPacked = (filename, source, auto = true) =>
    compileFile(source, { filename, auto, nextRoutes: {} }, { weighsDownload: true }).code.includes('_packLists(');
  const POSTS = listOf('names.map(', 'each.name').replace("import { useState } from 'react';", '');

  test('labels load no client part, unless everything is asked for', () => {
    const source = POSTS.replace('names.map', 'tags.map');
    expect([isPacked('app/page.jsx', source), isPacked('app/page.jsx', source, { threshold: 0 })]).toEqual([
      false,
      true,
    ]);
  });

  test.each([
    ['any other list', POSTS],
    [
      'labels that the source shows to be many',
      POSTS.replace('names.map', 'tags.map')
        .replace('{ tags,', '{')
        .replace('export', 'const tags = Array.from({ length: 50 }); export'),
    ],
  ])('%s is packed', (_name, source) => expect(isPacked('app/page.jsx', source)).toBe(true));
});
