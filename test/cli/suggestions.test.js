// What the report advises for the components that keep a list from being shared.
import { suggestionsFor } from '../../dist/cjs/cli/report/suggestions.js';
import { createProject } from '../support/project.js';

function adviceFor(imports, row, files) {
  const list = `${imports}\nexport const List = ({ items }) => <ul>{items.map((item) => <li key={item.id}>${row}</li>)}</ul>;`;
  const { decisions } = createProject({ 'list.tsx': list, ...files }).compile('list.tsx', { auto: true });
  return suggestionsFor([{ file: 'list.tsx', decisions, diagnostics: [] }]);
}

const adviceForTable = (declaration) =>
  adviceFor("import { Tag } from './tag';", '<Tag /><input />', {
    'tag.tsx': "import { ring } from './styles'; export const Tag = () => <b className={ring.join(' ')} />;",
    'styles.ts': `\n${declaration}`,
  });

const LARGE = `[${"'a', ".repeat(400)}]`;

test('an exported table that is too large to watch is to be declared read-only, where it is declared', () => {
  expect(adviceForTable(`export const ring = ${LARGE};`)).toMatchObject([
    { title: 'Declare `ring` read-only', fix: expect.stringMatching(/styles\.ts:2:14\.$/), placesInLists: 1 },
  ]);
});

test.each([
  ['once it is', `export const ring = ${LARGE} as const;`],
  ['if it is watched', "export const ring = ['a', 'b'];"],
  ['if it is changed', "export const ring = ['a']; export const add = () => ring.push('b');"],
])('but not %s', (_name, declaration) => expect(adviceForTable(declaration)).toEqual([]));

test.each([
  ['cmdk', 'CommandItem'],
  ['react-hook-form', 'Form'],
])('nobody is told to vouch for %s, which is known to be unsteady', (module, name) => {
  expect(adviceFor(`import { ${name} } from '${module}';`, `<${name} />`)).toEqual([]);
});

test.each([
  ['<b key={item}>{item}</b>', ['Write the list in place, or in a const that is used once.']],
  ['<style key={item}>{item}</style>', []],
])('a list of %s in a handler is to be moved only if it could then be a block', (row, fixes) => {
  const source = `export function Sheet({ items }) { return <p onClick={() => show(items.map((item) => ${row}))} />; }`;
  const { decisions } = createProject({ 'sheet.tsx': source }).compile('sheet.tsx', { auto: true });
  expect(suggestionsFor([{ file: 'sheet.tsx', decisions, diagnostics: [] }]).map(({ fix }) => fix)).toEqual(fixes);
});
