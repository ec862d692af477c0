import { existsSync } from 'node:fs';
import path from 'node:path';
import { createFileCompiler } from '../../dist/cjs/build/file-compiler.js';
import { toSettings } from '../../dist/cjs/build/options/settings.js';
import { DiskCache } from '../../dist/cjs/webpack-loader/disk-cache.js';
import { createApp } from './support.js';

const plainRow = 'export const Row = ({ id }) => <li><b>{id}</b><i /><u /><s /></li>;';
const statefulRow = "import { useState } from 'react';\nexport const Row = () => <li>{useState(0)[0]}</li>;";

let app, aliases, cache;
beforeEach(async () => {
  app = createApp(null, {
    'list.jsx':
      "import { Row } from 'kit';\nexport const List = ({ ids }) => <ul>{ids.map((id) => <Row key={id} id={id} />)}</ul>;",
    'barrel.js': "export * from 'rows';",
    'plain.jsx': plainRow,
    'stateful.jsx': statefulRow,
  });
  aliases = { kit: 'barrel.js', rows: 'plain.jsx' };
  cache = new DiskCache(app.path('cache'));
  jest.spyOn(cache, 'write');
  // A result is not kept if its files were saved just before it was made.
  await new Promise((resolve) => setTimeout(resolve, 80));
});
afterEach(() => app.remove());

async function resolver(specifier) {
  const file = app.path(aliases[specifier]);
  if (!existsSync(file)) throw new Error('Not found');
  return file;
}

const compile = () =>
  createFileCompiler(
    toSettings({ auto: true }),
    app.root,
    cache,
  )({ source: app.read('list.jsx'), file: app.path('list.jsx'), dev: false, resolver });
const isBlock = async () => (await compile()).report.outcomes.some(({ way }) => way === 'block');

test('follows an alias behind an alias, and names what it read', async () => {
  expect(await isBlock()).toBe(true);
  expect((await compile()).dependencies.map((file) => path.basename(file))).toEqual(['barrel.js', 'plain.jsx']);
});

test('three layers at once compile a file once', async () => {
  const [first, ...others] = await Promise.all([compile(), compile(), compile()]);
  expect(others.map(({ code }) => code)).toEqual([first.code, first.code]);
  expect(cache.write).toHaveBeenCalledTimes(1);
});

test.each([
  ['an edited row', () => app.write('plain.jsx', statefulRow)],
  ['another alias', () => (aliases.rows = 'stateful.jsx')],
  ['an import that no longer resolves', () => (aliases.rows = 'gone.jsx')],
  ['a cycle', () => (aliases.rows = 'barrel.js')],
  ['a row that does not parse', () => app.write('plain.jsx', 'export const Row = (')],
])('%s sets the kept result aside, and fails nothing', async (_, change) => {
  expect(await isBlock()).toBe(true);
  change();
  expect(await isBlock()).toBe(false);
  expect((await compile()).errors).toEqual([]);
});

test('a file that appears is found', async () => {
  aliases.rows = 'late.jsx';
  expect(await isBlock()).toBe(false);
  app.write('late.jsx', plainRow);
  expect(await isBlock()).toBe(true);
});
