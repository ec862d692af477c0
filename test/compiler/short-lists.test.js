// Which lists of unknown length a build finds worth the engine's download.
import { compileFile } from '../../dist/cjs/compiler/compile-file.js';

const ROW = '<b>{each.name}</b><i>{each.note}</i>';
const listOf = (source, key, before = '') => `import { useState } from 'react';
  export default function Page({ tags, rows, count, post }) {
    ${before}
    return <nav><h2>Tags</h2><ul>{${source}(each, index) => <li key={${key}}>${ROW}</li>)}</ul></nav>;
  }`;

function build(source, auto = true, context = { weighsDownload: true }) {
  const { code, decisions } = compileFile(source, { filename: 'page.jsx', auto }, context);
  const { way, reasons } = decisions.find(({ kind }) => kind === 'list');
  return { way, loadsEngine: code.includes('_island('), codes: reasons.map((reason) => reason.code) };
}

const LABELS = listOf('tags.map(', 'each.name');

test.each([
  ['keyed by text', LABELS],
  ['keyed by index', listOf('post.authors.map(', '`author-${index}`')],
  ['made from a prop', listOf('shown.map(', 'index', 'const shown = tags.filter((tag) => tag.id);')],
])('a list %s is shared', (_name, source) => {
  expect(build(source)).toEqual({ way: 'sharing', loadsEngine: false, codes: ['list-looks-short'] });
});

test.each([
  ['is keyed by an id', listOf('tags.map(', 'each.id')],
  ['is keyed by text and an id', listOf('tags.map(', '`tag-${each.tagId}`')],
  ['is named like data', listOf('rows.map(', 'index')],
  ['comes from state', listOf('shown.map(', 'index', 'const [all] = useState([]); const shown = all.toSorted();')],
  ['is all of its component', LABELS.replace(/<nav>.*<\/h2>|<\/nav>/g, '')],
  ['is a range', listOf('Array.from({ length: count }, ', 'index')],
  ['is provably long', listOf('Array(30).fill(0).map(', 'index')],
])('a list that %s is a block', (_name, source) => expect(build(source).loadsEngine).toBe(true));

test('a threshold of 0, block() and transform() make a block of any', () => {
  const wrapped = `import { block } from 'next-blocks'; ${LABELS.replace('export default', 'export default block(')})`;
  const results = [build(LABELS, { threshold: 0 }), build(wrapped), build(LABELS, true, {})];
  expect(results.map(({ loadsEngine }) => loadsEngine)).toEqual([true, true, true]);
});
