// The example's production build, served as it is deployed: the standalone output, moved elsewhere.
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { launchBrowser } from '../support/browser.mjs';
import { gridSuite } from './suites/grid.js';
import { ordersSuite } from './suites/orders.js';
import { pagesSuite } from './suites/pages.js';
import { playgroundSuite } from './suites/playground.js';
import { copyToScratch, nextBuild } from './support/next.mjs';
import { serve } from './support/processes.mjs';
import { visit } from './support/visit.mjs';

const repository = path.join(__dirname, '../..');

async function statusesFromStartScript(build) {
  const server = await serve(['start.mjs'], build);
  try {
    const html = await (await fetch(`${server.url}/basics`)).text();
    const [script] = html.match(/\/_next\/static\/[^"]+\.js/);
    return await Promise.all([script, '/icon.svg'].map(async (file) => (await fetch(server.url + file)).status));
  } finally {
    await server.stop();
  }
}

// webpack takes minutes to build and trace it, and test/adapters has a smaller app for that bundler.
const bundler = process.env.EXAMPLE_BUNDLER ?? 'turbopack';

describe(`built with ${bundler}`, () => {
  let browser, build, deployed, server, startStatuses;
  const visits = [];

  beforeAll(async () => {
    build = copyToScratch(path.join(repository, 'example-app'), repository);
    await nextBuild(build, bundler);
    // This also completes the standalone folder with the static files.
    startStatuses = await statusesFromStartScript(build);
    deployed = mkdtempSync(path.join(tmpdir(), 'next-blocks-standalone-'));
    cpSync(path.join(build, '.next/standalone'), deployed, { recursive: true, verbatimSymlinks: true });
    rmSync(build, { recursive: true });
    server = await serve([path.join(path.relative(repository, build), 'server.js')], deployed);
    browser = await launchBrowser();
  }, 480_000);

  afterAll(async () => {
    await browser?.close();
    await server?.stop();
    for (const folder of [build, deployed]) if (folder) rmSync(folder, { recursive: true, force: true });
  });

  // Every test also requires a clean console.
  afterEach(async () => {
    const finished = visits.splice(0);
    await Promise.all(finished.map(({ page }) => page.close()));
    expect(finished.flatMap(({ problems }) => problems)).toEqual([]);
  });

  const app = {
    fetch: (address, init) => fetch(server.url + address, init),
    html: async (address) => (await app.fetch(address)).text(),
    serverOutput: () => server.output(),
    async open(address, options) {
      visits.push(await visit(browser, server.url + address, options));
      return visits.at(-1).page;
    },
  };

  test('`npm start` serves scripts and public files', () => expect(startStatuses).toEqual([200, 200]));
  describe('data grid', () => gridSuite(app));
  describe('orders', () => ordersSuite(app));
  describe('pages', () => pagesSuite(app));
  describe('playground', () => playgroundSuite(app));
});
