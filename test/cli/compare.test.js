import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import manifest from '../../package.json';
import { launchBrowser } from '../support/browser.mjs';
import { createApp, eventually, repository, run, start } from '../adapters/support.js';

const bin = path.join(repository, manifest.bin['next-blocks']);

let app;
beforeEach(() => {
  app = createApp('compare-app', { '.next/BUILD_ID': 'earlier', 'tsconfig.json': '{}', 'app/typed.ts': 'export {};' });
});
afterEach(() => app.remove());

const compare = (args, env) => run(app, [bin, 'compare', ...args], env);
const contents = () =>
  readdirSync(app.root, { recursive: true })
    .filter((name) => !/^node_modules($|.\.cache)/.test(name))
    .toSorted()
    .map((name) => [name, statSync(app.path(name)).isFile() && app.read(name)]);

test('catches a planted difference, passes over clocks and random ids, and leaves the app and its stores alone', async () => {
  // Otherwise this repository is its workspace, where other tests write.
  app.write('package.json', '{ "workspaces": [] }');
  app.write('.env.local', `NEXT_CACHE_HANDLER_PATH=${app.path('store.cjs')}`);
  const before = contents();
  const flags = ['--runs', '2', '--offline', '--out', 'out.html'];
  const { code, stdout, stderr } = await compare(['--steps', 'steps.mjs', ...flags]);
  expect(stderr).toContain('Set aside cacheHandler and cacheHandlers and adapterPath');
  expect(stderr).toMatch(/\[next-blocks\] \d+ components \(\d+ compiled/);
  expect(stderr).toContain('Visiting /planted (3 of 3)');
  expect(stderr).toContain('Visiting /lucky again');
  expect(stderr).toContain('Building without next-blocks again (3 of up to 3)');
  expect(stdout).toMatch(/^\/lucky +same +same/m);
  expect(stdout).toMatch(/^\/ +same +same +[\d.]+ → [\d.]+ ms/m);
  expect(stdout).toMatch(/^ {2}reverse +same +same( +[\d.]+ → [\d.]+ ms(, [\d.]+× \w+\??)?){3}$/m);
  expect(stdout).toMatch(/^\/ .* kB, \+[\d.]+ kB$/m);
  expect(stdout).toMatch(/^\/planted +DIFFERS +DIFFERS/m);
  expect(stdout).toMatch(
    /text of body > main > output\n +plain +"React"\n +next-blocks +"<img src=x onerror=alert\(1\)>"/,
  );
  expect(stdout).toMatch(/the console\n +plain +nothing\n +next-blocks +"error: No fiber"/);
  expect(stdout).toContain('  /: text of body > main > time\n');
  expect(stdout).toMatch(/Building took \d+ s without next-blocks, and \d+ s with it/);
  expect(stdout).toContain('Not visited: 1 route with parameters, such as /orders/[id].');
  expect(stdout).toMatch(/\nDo not ship this yet: the page is not the same at \/planted\.\n$/);
  expect(code).toBe(1);

  expect(app.read('out.html')).toContain('&#60;img src=x onerror=alert(1)&#62;');
  expect(app.read('out.html')).not.toMatch(/<img|<script|<link|https?:/);
  expect(contents().filter(([name]) => name !== 'out.html')).toEqual(before);

  app.edit('steps.mjs', 'reverse', 'mended');
  const second = await compare(['/orders/7', '--steps', 'steps.mjs', ...flags]);
  expect(second).toMatchObject({ code: 0, stderr: expect.stringContaining('the last builds are used') });
  expect(second.stderr).not.toContain('Building');

  app.edit('next.config.mjs', 'auto: true', 'auto: false');
  const third = await compare(flags);
  expect(third.stderr).toMatch(/next.config.mjs has changed[^]*Nothing is compiled.*Set auto: true/);
  expect(third.code).toBe(2);
}, 480_000);

test('Ctrl-C in a build leaves the app as it was', async () => {
  const before = contents();
  const job = start(app, [bin, 'compare']);
  await eventually(() => expect(readdirSync(app.root, { recursive: true }).join()).toMatch(/compiled.cache/));
  expect(await job.stop('SIGINT')).toMatchObject({ code: 130 });
  // A build that lived on would write its folder again.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(contents()).toEqual(before);
  expect(readdirSync(app.root)).not.toContain('node_modules');
});

test("the browser loads no pages of its own, and keeps Playwright's settings", async () => {
  const browser = await launchBrowser();
  try {
    await browser.newPage();
    const session = await browser.newBrowserCDPSession();
    const { targetInfos } = await session.send('Target.getTargets', { filter: [{}] });
    expect(targetInfos.map(({ url }) => url).filter((url) => url.includes('omnibox'))).toEqual([]);
    const { commandLine } = await session.send('SystemInfo.getInfo');
    expect(commandLine.match(/--disable-features=\S+/g).at(-1)).toMatch(/MediaRouter.*WebUIOmniboxPopup/);
  } finally {
    await browser.close();
  }
});

describe('says how to mend', () => {
  const IMPORT = "import { withBlocks } from 'next-blocks/next';";
  const refusal = (message) => ({ code: 2, stdout: '', stderr: expect.stringMatching(message) });

  test.each([
    ['a config without withBlocks', 'export default {};', /does not use withBlocks.*Import it/],
    ['one that only imports it', `${IMPORT} export default {};`, /does not use withBlocks/],
    ['one that drops its result', `${IMPORT} withBlocks({}); export default {};`, /does not export its result/],
    ['a failed build', "throw new Error('Broken');", /Error: Broken[^]*Mend the error above/],
  ])('%s', async (_, config, message) => {
    app.write('next.config.mjs', config);
    expect(await compare([])).toMatchObject(refusal(message));
  });

  test('the switch in a .env file', async () => {
    app.write('.env.local', 'NEXT_BLOCKS=off');
    expect(await compare([])).toMatchObject(refusal(/Nothing is compiled.*NEXT_BLOCKS is set to off/));
  });

  test('Turbopack in an old Next', async () => {
    app.write('node_modules/next/package.json', '{ "version": "15.3.1" }');
    app.write('package.json', '{ "scripts": { "build": "next build --turbopack" } }');
    expect(await compare([])).toMatchObject(refusal(/Turbopack in Next 15.3.1 cannot run the compiler/));
  });

  test('another comparison in the same app', async () => {
    app.write('node_modules/.cache/next-blocks/running', String(process.pid));
    expect(await compare([])).toMatchObject(refusal(/Another compare .* is running/));
  });

  test('a missing browser', async () => {
    expect(await compare([], { CHROMIUM: app.path('none') })).toMatchObject(
      refusal(/playwright-core install chromium/),
    );
  });

  test('a busy port', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    await once(server, 'listening');
    const result = await compare(['--port', String(server.address().port)]).finally(() => server.close());
    expect(result).toMatchObject(refusal(/Port \d+ is in use. Give another --port/));
  });

  test.each([
    [['--steps', 'none.mjs'], /none.mjs: there is no such file/],
    [['--steps', 'wrong.mjs'], /wrong.mjs: the step "sort" must be a function/],
    [['--runs', '1'], /--runs takes a whole number from 2/],
    [['--all'], /Unknown option '--all'/],
    [['--slowdown', '0'], /--slowdown takes a whole number from 1/],
    [['localhost:3000', 'http://localhost:3000/'], /The two URLs are the same/],
    [['localhost:3000', 'localhost:3001', '--webpack'], /nothing is built or served/],
    [['http://localhost/orders'], /is not a route/],
  ])('%j', async (args, message) => {
    app.write('wrong.mjs', "export default { '/': { sort: 'th' } };");
    expect(await compare(args)).toMatchObject(refusal(message));
  });
});
