import path from 'node:path';
import manifest from '../../package.json';
import { addDesignSystem } from '../adapters/design-system.js';
import { createApp, repository, run } from '../adapters/support.js';

const bin = path.join(repository, manifest.bin['next-blocks']);

const table = `export function Table({ rows }) {
  return <ul>{rows.map((row) => <li key={row}><b>{row}</b><i /><u /><s /></li>)}</ul>;
}
`;
const form = `export function Form({ names }) {
  return <form>{names.map((name) => <input key={name} name={name} />)}</form>;
}
`;
const explicit = `import { block, macro } from 'next-blocks';
export const Card = block(({ title }) => <p><b>{title}</b></p>);
export const never = macro((() => { for (;;); })());
`;

let app;
beforeAll(() => {
  app = createApp(null, {
    'app/[id]/table.jsx': table,
    'app/build/form.tsx': form,
    'card.jsx': explicit,
    'types.d.ts': 'export type A = 1;',
    'node_modules/lib/index.jsx': table,
    '.next/page.jsx': table,
    'dist/page.jsx': table,
    'README.md': '',
  });
});
afterAll(() => app.remove());

const cli = (...args) => run(app, [bin, ...args]);
const json = async (...args) => JSON.parse((await cli('report', '--json', ...args)).stdout);
const filesOf = (report) => report.files.map(({ file }) => file);

test('--all lists components and lists with their place, reason and fix, then totals', async () => {
  const { code, stdout, stderr } = await cli('report', '--all');
  expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
  expect(stdout).toMatch(/^app\/\[id\]\/table\.jsx:1:\d+ Table: compiled$/m);
  expect(stdout).toMatch(/^app\/\[id\]\/table\.jsx:2:15 list in Table: compiled$/m);
  expect(stdout).toMatch(/form\.tsx:2:17 list in Form: left to React\n {2}2:\d+ .*<input>.*\[react-tag\]\n {4}\w/);
  expect(stdout).toMatch(
    /Totals for 3 files\n {2}3 components \(2 compiled, 1 left to React\)\n {2}2 lists \(1 compiled, 1 left to React\)\n$/,
  );
});

describe('on an app with a design system', () => {
  const charts = (name) => `import { Chart } from '${name}';
export const Cards = ({ ids }) => <ul>{ids.map((id) => <li key={id}><Chart id={id} /><input /><b /></li>)}</ul>;`;
  let shop;
  beforeAll(() => {
    shop = createApp(null, {
      'jsconfig.json': '{ "compilerOptions": { "paths": { "@kit": ["./board/kit/index.js"] } } }',
      'top.jsx': "import { Chart } from 'rare';\nexport const Top = () => <p><Chart /><Chart /><Chart /></p>;",
      'stateful.jsx': `import { useState } from 'react';
const Row = () => <li>{useState(0)[0]}</li>;
export const Rows = ({ ids }) => <ul>{ids.map((id) => <Row key={id} />)}</ul>;`,
      'shop/app/icon.page.jsx': table,
      'shop/package.json': '{ "dependencies": { "next": "*" } }',
      ...Object.fromEntries(
        Array.from({ length: 40 }, (_, index) => [`cards-${index}.jsx`, charts(`charts-${Math.min(index, 8)}`)]),
      ),
    });
    for (const name of ['rare', ...Array.from({ length: 9 }, (_, index) => `charts-${index}`)]) {
      shop.write(`node_modules/${name}/package.json`, JSON.stringify({ name, version: '1.0.0' }));
      shop.write(`node_modules/${name}/index.js`, '');
    }
    addDesignSystem(shop);
  });
  afterAll(() => shop.remove());
  const report = async (...args) => (await run(shop, [bin, 'report', ...args])).stdout;

  test('prints one screen, with what blocks most first, and no advice to vouch', async () => {
    const screen = await report();
    expect(screen.split('\n').length).toBeLessThanOrEqual(30);
    expect(screen).toMatch(/^ {2}Shared +\d+ components?, \d+ lists?.*most in .*\.jsx\n {2}Server lists +none$/m);
    expect(screen).toMatch(/1\. charts-8: 32 places, 32 in lists\n +cards-10\.jsx:2:\d+ uses `Chart` from charts-8/);
    expect(screen).not.toMatch(/rare|vouch|steady/i);
  });

  test('opens with what to expect, and why', async () => {
    expect(await report('top.jsx')).toMatch(
      /^Expect little or nothing: .*0 of 1 component.* What blocks most is rare\.\n/,
    );
    expect(await report('board')).toMatch(/^Expect less script in updates: /);
    expect(await report('top.jsx', '--no-auto')).toMatch(/^Expect nothing: .*Auto mode is off/);
  });

  test('what has been vouched for blocks no more', async () => {
    const titles = async (...args) =>
      JSON.parse(await report('--json', 'cards-1.jsx', 'top.jsx', ...args)).suggestions.map(({ title }) => title);
    expect(await titles()).toEqual(['charts-1', 'rare']);
    expect(await titles('--steady-package', 'charts-1')).toEqual(['rare']);
    expect(await titles('--steady-component', '/^Chart$/')).toEqual([]);
  });

  test("follows jsconfig's paths into barrels and a workspace package", async () => {
    expect(await report('--all', 'board')).toMatch(/list in Lines: compiled[^]*list in Board: shared/);
  });

  test('says of a row with state that it has hooks, not that it is small', async () => {
    const text = await report('--all', 'stateful.jsx');
    expect(text).toMatch(/ Row: left to React\n.*uses hooks/);
    expect(text).not.toContain('too-small');
  });

  test('takes the page extensions', async () => {
    expect(await report('--all', 'shop')).not.toContain('[server-only]');
    expect(await report('--all', 'shop', '--page-extension', 'page.jsx')).toContain('[server-only]');
  });
});

describe('in a Next app', () => {
  const config = (options) => `import { withBlocks } from 'next-blocks/next';
console.log('Not for the report');
export default withBlocks({ turbopack: { resolveAlias: { '~ui/*': './ui/*' } } }, ${options});`;
  let site;
  beforeEach(() => {
    site = createApp(null, {
      'next.config.mjs': config("{ auto: { skip: ['Form', 'Fromm'] }, filter: { exclude: 'ui/old.jsx' } }"),
      'app/page.jsx': `import { Table } from '../ui/table';
import { Panel } from '../ui/panel';
export default function Page() { return <main><Table rows={[]} /><Panel /></main>; }`,
      'ui/panel.jsx': `// A comment\r\n'use client';
import { Table } from '~ui/client-table';
export * from './old';
export const Panel = () => <Table rows={[import('./form')]} />;`,
      'ui/table.jsx': table,
      'ui/client-table.jsx': table,
      'ui/form.jsx': form,
      'ui/old.jsx': table,
      'ui/unused.jsx': table,
    });
  });
  afterEach(() => site.remove());
  const report = (...args) => run(site, [bin, 'report', '--json', ...args]);
  const parsed = async (...args) => JSON.parse((await report(...args)).stdout);

  test("takes the config's options and aliases, and only the files and sides that the routes reach", async () => {
    const { files, warnings } = await parsed();
    const listsOnServer = ({ decisions }) => decisions.filter(({ wayOnServer }) => wayOnServer).length;
    expect(files.map((each) => [each.file, each.isServerOnly, listsOnServer(each)])).toEqual([
      ['app/page.jsx', true, 0],
      ['ui/client-table.jsx', false, 0],
      ['ui/form.jsx', false, 0],
      ['ui/panel.jsx', false, 0],
      ['ui/table.jsx', true, 1],
    ]);
    expect(files[2].decisions[0].reasons).toMatchObject([{ code: 'ignored' }]);
    expect(warnings).toEqual([expect.stringContaining("'Fromm' in options.auto.skip matches no component")]);
  });

  test('says when the build would compile nothing', async () => {
    site.write('.env.local', 'NEXT_BLOCKS=off');
    expect((await parsed()).expectation).toMatch(/^Expect nothing as it is: NEXT_BLOCKS is set to off/);
  });

  test('stops at a malformed entry as the build does, unless it is told to run no config', async () => {
    site.write('next.config.mjs', config("{ steady: { packages: ['@acme/*'] } }"));
    expect(await report()).toMatchObject({ code: 2, stderr: expect.stringContaining("'@acme/*' in options.steady") });
    expect((await parsed('--no-config')).warnings).toEqual([expect.stringContaining("Cannot find '~ui/client-table'")]);
  });
});

test('counts what a Vite build counts', async () => {
  const site = createApp('bundler-app', { 'src/unused.jsx': table });
  site.write(
    'vite.config.mjs',
    `import { blocks } from 'next-blocks/vite';
export default { plugins: [blocks({ auto: true, filter: { exclude: 'src/ordinary.jsx' } })] };`,
  );
  const built = await run(site, [path.join(require.resolve('vite/package.json'), '../bin/vite.js'), 'build']);
  const { stdout } = await run(site, [bin, 'report', '--all']).finally(site.remove);
  const [, components, lists] = /\[next-blocks\] (\d+ components \(.*?\)), (\d+ lists? \(.*?\))/.exec(built.output);
  expect(stdout).toContain(`\n  ${components}\n  ${lists}\n`);
});

test('names a library that is outside the tested versions, or patched', async () => {
  const site = createApp(null, {
    'package.json': '{ "dependencies": { "clsx": "*", "lucide-react": "*" } }',
    'node_modules/clsx/package.json': '{ "name": "clsx", "version": "99.0.0" }',
    'node_modules/lucide-react/package.json': '{ "name": "lucide-react", "version": "0.500.0" }',
    'patches/lucide-react+0.500.0.patch': '',
  });
  const { stdout } = await run(site, [bin, 'report']).finally(site.remove);
  expect(stdout).toMatch(/warning: clsx 99\.0\.0 is outside the tested versions \(.+\)/);
  expect(stdout).toContain('warning: lucide-react is patched');
});

test('--json gives the same as data, and runs no macro', async () => {
  const report = await json();
  expect(filesOf(report)).toEqual(['app/[id]/table.jsx', 'app/build/form.tsx', 'card.jsx']);
  expect(report.files[1].decisions[1]).toMatchObject({
    kind: 'list',
    name: 'Form',
    line: 2,
    outcome: 'react',
    reasons: [{ code: 'react-tag', reason: expect.any(String), fix: expect.any(String) }],
  });
  expect(report.totals).toEqual({
    files: 3,
    components: { compiled: 2, 'partly-compiled': 0, react: 1 },
    lists: { compiled: 1, 'partly-compiled': 0, react: 1 },
    errors: 0,
  });
});

test('takes files, folders and globs, and reads each file once', async () => {
  expect(filesOf(await json('app/[id]', 'app/[id]/table.jsx', '*.jsx'))).toEqual(['app/[id]/table.jsx', 'card.jsx']);
  expect(filesOf(await json('--exclude', 'app'))).toEqual(['card.jsx']);
});

test('reads route folders in a glob by their names, and still a group or a class where there is no such folder', async () => {
  const shop = createApp(null, { 'app/(shop)/[id]/a.tsx': table, 'app/shop/i/b.tsx': table });
  const found = async (glob) => filesOf(JSON.parse((await run(shop, [bin, 'report', '--json', glob])).stdout));
  const results = [await found('app/(shop)/**/*.tsx'), await found('app/*/[id]/*'), await found('app/shop/[a-z]/*')];
  shop.remove();
  expect(results).toEqual([['app/(shop)/[id]/a.tsx'], ['app/(shop)/[id]/a.tsx'], ['app/shop/i/b.tsx']]);
});

test('reads UTF-16, and says that bundlers do not', async () => {
  const little = Buffer.from(`\uFEFF${table}`, 'utf16le');
  const saved = createApp(null, {
    'a.jsx': little,
    'b.jsx': Buffer.from(little).swap16(),
    'c.jsx': little.subarray(2),
  });
  const { files, totals } = JSON.parse((await run(saved, [bin, 'report', '--json']).finally(saved.remove)).stdout);
  expect(totals.lists.compiled).toBe(3);
  expect(files.map(({ diagnostics }) => diagnostics)).toMatchObject(Array(3).fill([{ code: 'file-encoding' }]));
});

test("follows the build's options when given them", async () => {
  expect(filesOf(await json('--no-auto'))).toEqual(['card.jsx']);
  expect((await json('app', '--skip', '/^tab/i')).totals.lists.compiled).toBe(0);
  expect((await json('app', '--threshold', '1')).totals.lists.compiled).toBe(0);
});

test('--help gives the usage', async () => {
  for (const args of [[], ['--help'], ['report', '-h']]) {
    expect(await cli(...args)).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: [^]*--json/) });
  }
});

test.each([
  [['reprot'], 'Unknown command "reprot"'],
  [['report', '--jsno'], "'--jsno'"],
  [['report', 'missing'], 'No file or folder matches "missing"'],
  [['report', 'README.md'], '"README.md" is not a source file'],
  [['report', '--threshold', 'half'], 'a number from 0 to 1'],
  [['report', '--skip', '/(/'], 'Invalid regular expression'],
  [['report', '--no-auto', '--skip', 'A'], 'belong to auto mode'],
])('%j is refused', async (args, message) => {
  expect(await cli(...args)).toMatchObject({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
});

test('on a large tree, shows progress apart from the report, and goes on past bad files', async () => {
  const large = createApp(null, {
    ...Object.fromEntries(Array.from({ length: 148 }, (_, index) => [`table-${index}.jsx`, table])),
    'broken.jsx': 'export const A = () => <p></b>;',
    'wrong.jsx': "import { block } from 'next-blocks';\nexport default block(<p />);",
  });
  const { code, stdout, stderr } = await run(large, [bin, 'report', '--all']).finally(large.remove);
  expect(stderr).toContain('Read 75 of 150 files\n');
  expect(stdout).toMatch(/^broken\.jsx:1:1 .*\[syntax-error\]$/m);
  expect(stdout).toMatch(/^wrong\.jsx:2:\d+ error: .*\[block-element\]$/m);
  expect(stdout).toMatch(/148 lists \(148 compiled\)\n {2}1 error\n$/);
  expect(code).toBe(1);
});
