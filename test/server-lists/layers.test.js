// One app imports a compiled file from every layer that Next has, and is built by both bundlers.
import { readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { copyToScratch, nextBuild, nextStart } from '../example/support/next.mjs';

const repository = path.join(__dirname, '../..');
const PACKED = /\\?"packed\\?":/;

// An app cannot have both a middleware and a proxy, or the edge runtime and 'use cache'. Taint turns server lists off.
describe.each([
  { bundler: 'turbopack', hasEdge: true, taint: false },
  { bundler: 'turbopack', hasEdge: false, taint: true },
  { bundler: 'webpack', hasEdge: true, taint: true },
  { bundler: 'webpack', hasEdge: false, taint: false },
])('$bundler, edge: $hasEdge, taint: $taint', ({ bundler, hasEdge, taint }) => {
  let root, server;
  beforeAll(async () => {
    root = copyToScratch(path.join(__dirname, 'fixtures/layers'), repository);
    if (!hasEdge) renameSync(path.join(root, 'middleware.js'), path.join(root, 'proxy.js'));
    for (const name of hasEdge ? ['cached-image'] : ['edge', 'edge-route'])
      rmSync(path.join(root, 'app', name), { recursive: true });
    await nextBuild(root, bundler, { EXPERIMENTAL: JSON.stringify({ taint, useCache: !hasEdge }) });
    server = await nextStart(root);
  }, 900_000);
  afterAll(async () => {
    await server?.stop();
    rmSync(root, { recursive: true, force: true, maxRetries: 5 });
  });
  const get = (address, options) => fetch(server.url + address, options);
  const jsonOf = async (address) => (await get(address)).json();

  test.each(hasEdge ? ['/', '/edge'] : ['/'])('the page %s has its rows', async (address) => {
    const response = await get(address);
    const html = await response.text();
    expect(html.match(/<b>Item \d+<\/b>/g)).toHaveLength(40);
    expect([response.headers.get('x-items'), PACKED.test(html)]).toEqual(['40', !taint]);
  });

  test('route handlers and instrumentation get what was written', async () => {
    expect(await jsonOf('/route')).toEqual([40, 40]);
    if (hasEdge) expect(await jsonOf('/edge-route')).toBe(40);
  });

  test('so does an action', async () => {
    const body = new FormData();
    body.set(/\$ACTION_ID_\w+/.exec(await (await get('/')).text())[0], '');
    const response = await get('/', { method: 'POST', body, redirect: 'manual' });
    expect(response.headers.get('location')).toBe('/?rows=40');
  });

  test("so does an image's renderer: of a component, of a page, in 'use cache' and in an API route", async () => {
    const [written, ...others] = await jsonOf('/image');
    expect([...others, await jsonOf('/api/image')]).toEqual([written, written, written]);
    if (!hasEdge) expect(await jsonOf('/cached-image')).toBe(written);
  });

  if (!taint) return;
  test.each(['array', 'style', 'text', 'prop', 'key'])('a tainted %s in a row is refused', async (kind) => {
    const html = await (await get(`/taint?kind=${kind}`)).text();
    expect(html).toContain('digest');
    expect(html).not.toContain('secret-');
  });
});

test('no server entry reaches an export that React has only for clients', async () => {
  const { exports } = require('../../package.json');
  const names = ['.', './million', ...Object.keys(exports).filter((name) => name.startsWith('./internal'))];
  // As a middleware's bundle does, this follows the imports of a 'use client' module too.
  const asOnServer = {
    name: 'react-server',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^react(-dom)?$/ }, ({ path: name }) => ({ path: name, namespace: 'server' }));
      onLoad({ filter: /./, namespace: 'server' }, ({ path: name }) => {
        const file = path.join(repository, 'node_modules', name, 'cjs', `${name}.react-server.production.js`);
        const exported = new Set(readFileSync(file, 'utf8').match(/(?<=^exports\.)\w+/gm));
        return { contents: `export let ${[...exported]}; export default {};` };
      });
    },
  };
  const { warnings } = await build({
    entryPoints: names.map((name) => path.posix.join('next-blocks', name)),
    absWorkingDir: repository,
    outdir: 'unused',
    write: false,
    bundle: true,
    ignoreAnnotations: true,
    conditions: ['react-server', 'module'],
    external: ['react/jsx-runtime'],
    plugins: [asOnServer],
    logLevel: 'silent',
  });
  expect(warnings.map(({ text }) => text)).toEqual([]);
});
