// The package on deployment targets that the example app does not use.
import { once } from 'node:events';
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { launchBrowser } from '../support/browser.mjs';
import { checkScores } from './support/check-scores.mjs';
import { copyToScratch, nextBuild, nextStart } from './support/next.mjs';

const repository = path.join(__dirname, '../..');
let browser, app;

beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());
beforeEach(() => (app = copyToScratch(path.join(__dirname, 'fixtures/small-app'), repository)));
afterEach(() => rmSync(app, { recursive: true }));

function configure(config) {
  const json = JSON.stringify({ ...config, outputFileTracingRoot: repository });
  writeFileSync(
    path.join(app, 'next.config.mjs'),
    `import { withBlocks } from 'next-blocks/next';\nexport default withBlocks(${json});\n`,
  );
}

/** A plain file host, which has nothing outside `basePath`. */
function serveFiles(folder, basePath) {
  return createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    const file = path.join(folder, pathname.slice(basePath.length), pathname.endsWith('/') ? 'index.html' : '');
    if (!pathname.startsWith(basePath) || !existsSync(file)) return response.writeHead(404).end();
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type }).end(readFileSync(file));
  }).listen(0, '127.0.0.1');
}

test("output: 'export' under a basePath", async () => {
  configure({ output: 'export', basePath: '/docs', trailingSlash: true });
  await nextBuild(app, 'turbopack');
  const server = serveFiles(path.join(app, 'out'), '/docs');
  try {
    await once(server, 'listening');
    await checkScores(browser, `http://127.0.0.1:${server.address().port}/docs/`);
    await checkScores(browser, `http://127.0.0.1:${server.address().port}/docs/classic/`);
  } finally {
    server.close();
  }
});

test('the edge runtime', async () => {
  configure({});
  appendFileSync(path.join(app, 'app/page.jsx'), "export const runtime = 'edge';\n");
  await nextBuild(app, 'turbopack');
  const server = await nextStart(app);
  try {
    expect(await (await fetch(server.url)).text()).toContain('Rendered by <b>edge</b>');
    await checkScores(browser, server.url);
  } finally {
    await server.stop();
  }
});
