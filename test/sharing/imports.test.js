// How imports are followed, and what happens where they cannot be.
import { symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { compile } from '../support/compile.js';
import { createProject } from '../support/project.js';

const ROW = 'export function Row({ id }) { return <li><b>{id}</b></li>; }';
const page = (imports, tag = 'Row') =>
  `${imports}\nexport default function Page({ ids }) { return <ul>{ids.map((id) => <${tag} key={id} id={id} />)}</ul>; }`;
const FROM_UI = page(`import { Row } from './ui';`);

function listIn(project, options) {
  const { decisions, diagnostics } = project.compile('page.tsx', { auto: true, ...options });
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
  return decisions.find(({ kind }) => kind === 'list').way;
}

test.each([
  [
    'a barrel',
    { 'ui/index.ts': `export * from './other'; export * from './row';`, 'ui/other.ts': 'export const a = 1;' },
  ],
  [
    'barrels that export each other',
    { 'ui/index.ts': `export * from './more';`, 'ui/more.ts': `export * from '.'; export * from './row';` },
  ],
  [
    'a renamed default',
    { 'ui.ts': `export { default as Row } from './line.js';`, 'line.tsx': ROW.replace('export', 'export default') },
  ],
  ['an import that is exported', { 'ui.ts': `import { Row as Line } from './ui/row'; export const Row = Line;` }],
  [
    'a namespace',
    { 'page.tsx': page(`import { Ui } from './all';`, 'Ui.Row'), 'all.ts': `export * as Ui from './ui/row';` },
  ],
  [
    'a member',
    {
      'page.tsx': page(`import { Ui } from './all';`, 'Ui.Row'),
      'all.ts': `import { Row } from './ui/row'; export const Ui = { Row };`,
    },
  ],
  [
    'tsconfig paths',
    {
      'page.tsx': page(`import { Row } from '@/row';`),
      'tsconfig.json': '{ /* ours */ "compilerOptions": { "paths": { "@/*": ["./ui/*"] } } }',
    },
  ],
  [
    'jsconfig paths',
    {
      'page.tsx': page(`import { Row } from '@/row';`),
      'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./ui/*"] } } }',
    },
  ],
  [
    'a package of imports',
    { 'page.tsx': page(`import { Row } from '#row';`), 'package.json': '{ "imports": { "#row": "./ui/row.tsx" } }' },
  ],
])('a row is found through %s', (_name, files) => {
  expect(listIn(createProject({ 'page.tsx': FROM_UI, 'ui/row.tsx': ROW, ...files }))).toBe('block');
});

test('a row is found in a workspace package, and each file that was read is a dependency', () => {
  const project = createProject({
    'page.tsx': page(`import { Row } from 'kit/row'; import { unused } from './unused';`),
    'unused.ts': 'export const unused = 1;',
    'node_modules/.keep': '',
    'packages/kit/package.json': '{ "name": "kit", "exports": { "./*": "./*.tsx" } }',
    'packages/kit/row.tsx': ROW,
  });
  symlinkSync(project.pathOf('packages/kit'), project.pathOf('node_modules/kit'), 'junction');
  expect(listIn(project)).toBe('block');
  expect(project.compile('page.tsx', { auto: true }).dependencies).toEqual([project.pathOf('packages/kit/row.tsx')]);
});

const chain = (length, link) => Array.from({ length }, (_, index) => link(index));

test.each([
  ['missing', {}],
  ['unparsable', { 'ui.tsx': `${ROW} <` }],
  ['huge', { 'ui.tsx': `${ROW} // ${'x'.repeat(400_000)}` }],
  ['binary', { 'ui.tsx': Buffer.from([0, 255, 254, 82, 111, 119]) }],
  ['a cycle', { 'ui.ts': `export { Row } from './other';`, 'other.ts': `export { Row } from './ui';` }],
  ['behind a broken tsconfig', { 'page.tsx': page(`import { Row } from '@/row';`), 'tsconfig.json': '{' }],
  ['CommonJS', { 'ui.js': 'exports.Row = () => null;' }],
  [
    'not at the end of a long chain',
    Object.fromEntries(chain(200, (n) => [`ui${n || ''}.ts`, `export * from './ui${n + 1}';`])),
  ],
])('an import that is %s has no facts', (_name, files) => {
  expect(listIn(createProject({ 'page.tsx': FROM_UI, ...files }))).toBeUndefined();
});

test('without a real file, no import is followed', () => {
  const { decisions, dependencies } = compile(FROM_UI, { auto: true });
  expect([decisions.map(({ outcome }) => outcome), dependencies]).toEqual([['react', 'react'], undefined]);
});

test('a chain of 1,000 components is no fault', () => {
  const links = chain(1000, (n) => `const C${n} = ({ id }) => <b><C${n + 1} id={id} /></b>;`).join('\n');
  const { diagnostics } = compile(page(`${links} const C1000 = () => <i />;`, 'C0'), { auto: true });
  expect(diagnostics.filter(({ severity }) => severity !== 'note')).toEqual([]);
});

describe('a package', () => {
  const withPackage = (name, manifest) =>
    createProject(
      {
        'page.tsx': page(`import { Star } from '${name}';`, 'Star'),
        [`node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
        [`node_modules/${name}/index.js`]: '',
      },
      tmpdir(),
    );

  test.each([
    [{ version: '0.400.0' }, 'sharing'],
    [{ version: '99.0.0' }, undefined],
    [{ version: '0.400.0', name: 'a-fork' }, undefined],
  ])('in the catalogue, installed as %j', (manifest, way) => {
    expect(listIn(withPackage('lucide-react', manifest))).toBe(way);
  });

  test('that the catalogue knows is not offered for vouching, whichever of its modules is used', () => {
    const project = createProject({ 'page.tsx': page("import Script from 'next/script';", 'Script') });
    const [{ unsteady }] = project.compile('page.tsx', { auto: true }).decisions;
    expect(unsteady.map(({ name, packageName }) => [name, packageName])).toEqual([['Script', undefined]]);
  });

  test('outside it is named in the report, and can be vouched for', () => {
    const project = withPackage('@acme/icons', { version: '1.0.0' });
    const [{ unsteady }] = project.compile('page.tsx', { auto: true }).decisions;
    expect(unsteady).toMatchObject([{ name: 'Star', isInList: true, packageName: '@acme/icons' }]);
    expect(listIn(project, { steady: { packages: ['@acme/icons'] } })).toBe('sharing');
  });
});

test.each([
  ['items.slice(0, 5)', 'react'],
  ['items.slice(-3).reverse()', 'react'],
  ['Array.from({ length: 8 })', 'react'],
  ['[...Array(6).keys()]', 'react'],
  ['LINKS.filter(Boolean)', 'react'],
  ['Object.keys(SIZES)', 'react'],
  ['items.slice(0, 50)', 'compiled'],
  ['items.slice(5)', 'compiled'],
  ['GROWING', 'compiled'],
])('a list of %s: %s', (items, outcome) => {
  const project = createProject({
    'data.ts':
      'export const LINKS = [1, 2, 3], SIZES = { s: 1 }, GROWING = [1]; export const add = () => GROWING.push(1);',
    'page.tsx': `import { GROWING, LINKS, SIZES } from './data';
      export default ({ items }) => <ul>{${items}.map((id) => <li key={id}>${'<b>{id}</b>'.repeat(30)}</li>)}</ul>;`,
  });
  expect(project.compile('page.tsx', { auto: true }).decisions.find(({ kind }) => kind === 'list').outcome).toBe(
    outcome,
  );
});

describe('following imports is linear', () => {
  const filesReadFor = (project, name) => project.compile(name, { auto: true }).dependencies.length;

  test('thirty files that all export each other are each read once', () => {
    const stars = chain(30, (n) => `export * from './ui${n || ''}';`).join('');
    const files = Object.fromEntries(chain(30, (n) => [`ui${n || ''}.tsx`, stars + (n === 29 ? ROW : '')]));
    const project = createProject({ 'page.tsx': FROM_UI, 'lost.tsx': FROM_UI.replaceAll('Row', 'Lost'), ...files });
    expect([listIn(project), filesReadFor(project, 'lost.tsx')]).toEqual(['block', 30]);
  });

  test('a barrel of 5,000 files is searched for its first importer only', () => {
    const project = createProject({
      ...Object.fromEntries(chain(5000, (n) => [`rows/row${n}.tsx`, ROW.replace('Row', `Row${n}`)])),
      'ui.ts': chain(5000, (n) => `export * from './rows/row${n}';`).join('\n'),
      'page.tsx': FROM_UI.replaceAll('Row', 'Row4999'),
      'other.tsx': FROM_UI.replaceAll('Row', 'Row2500'),
    });
    expect([listIn(project), filesReadFor(project, 'other.tsx')]).toEqual(['block', 2]);
  });

  test('an export that has moved within a barrel is found again', () => {
    const project = createProject({
      'page.tsx': FROM_UI,
      'ui.ts': `export * from './a'; export * from './b';`,
      'a.tsx': ROW,
      'b.tsx': '',
    });
    expect(listIn(project)).toBe('block');
    writeFileSync(project.pathOf('a.tsx'), 'export {};');
    writeFileSync(project.pathOf('b.tsx'), ROW);
    expect(listIn(project)).toBe('block');
  });

  test.each([
    ['300 kB', { 'ui.tsx': `${ROW} // ${'x'.repeat(400_000)}` }],
    ['200 aliases', Object.fromEntries(chain(300, (n) => [`ui${n || ''}.ts`, `export { Row } from './ui${n + 1}';`]))],
  ])('the limit of %s is named where it is reached', (limit, files) => {
    const [{ unsteady }] = createProject({ 'page.tsx': FROM_UI, ...files }).compile('page.tsx', {
      auto: true,
    }).decisions;
    expect(unsteady[0].reason).toContain(limit);
  });
});
