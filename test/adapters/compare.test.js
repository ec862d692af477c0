import { once } from 'node:events';
import { readdirSync, statSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import manifest from '../../package.json';
import { launchBrowser } from '../support/browser.mjs';
import { createApp, eventually, repository, run, start } from './support.js';

const bin = path.join(repository, manifest.bin['next-blocks']);

let app;
beforeEach(() => {
  app = createApp('compare-app', { '.next/BUILD_ID': 'earlier', 'tsconfig.json': '{}', 'app/typed.ts': 'export {};' });
});
afterEach(() => app.remove());

const compare = (args, env) => run(app, [bin, 'compare', ...args], env);
const contents = () =>
  readdirSync(app.root, { recursive: true })
    .toSorted()
    .map((name) => [name, statSync(app.path(name)).isFile() && app.read(name)]);

test('catches a planted difference, passes over clocks and random ids, and leaves the app as it was', async () => {
  const before = contents();
  const { code, stdout, stderr } = await compare([
    '--steps',
    'steps.mjs',
    '--runs',
    '2',
    '--offline',
    '--out',
    'out.html',
  ]);
  expect(stderr).toContain('Visiting /planted (3 of 3)');
  expect(stderr).toContain('Visiting /lucky again');
  expect(stderr).toContain('Building without next-blocks again (3 of up to 3)');
  expect(stdout).toMatch(/^\/lucky +same +same/m);
  expect(stdout).toMatch(/^\/ +same +same +no measurable change +no measurable change +[\d.]+ kB \(\+[\d.]+ kB\)$/m);
  expect(stdout).toMatch(/^ {2}reverse +same +same +no measurable change$/m);
  expect(stdout).toMatch(/^\/planted +DIFFERS +DIFFERS/m);
  expect(stdout).toMatch(
    /text of body > main > output\n +plain +"React"\n +next-blocks +"<img src=x onerror=alert\(1\)>"/,
  );
  expect(stdout).toMatch(/the console\n +plain +nothing\n +next-blocks +"error: No fiber"/);
  expect(stdout).toContain('Not visited: 1 route with parameters, such as /orders/[id].');
  expect(code).toBe(1);

  expect(app.read('out.html')).toContain('&#60;img src=x onerror=alert(1)&#62;');
  expect(app.read('out.html')).not.toMatch(/<img|<script|<link|https?:/);
  expect(contents().filter(([name]) => name !== 'out.html')).toEqual(before);
}, 480_000);

test('Ctrl-C in a build leaves the app as it was', async () => {
  const before = contents();
  const job = start(app, [bin, 'compare']);
  await eventually(() => expect(readdirSync(app.root, { recursive: true }).join()).toMatch(/build-\w+.cache/));
  expect(await job.stop('SIGINT')).toMatchObject({ code: 130 });
  // A build that lived on would write its folder again.
  await new Promise((resolve) => setTimeout(resolve, 1000));
  expect(contents()).toEqual(before);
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
  const refusal = (message) => ({ code: 2, stdout: '', stderr: expect.stringMatching(message) });

  test.each([
    ['a config without withBlocks', 'export default {};', /does not use withBlocks.*Import it/],
    ['a failed build', "throw new Error('Broken');", /Error: Broken[^]*even without next-blocks/],
  ])('%s', async (_, config, message) => {
    app.write('next.config.mjs', config);
    expect(await compare([])).toMatchObject(refusal(message));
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
    [['--json'], /Unknown option '--json'/],
    [['http://localhost/orders'], /is not a route/],
  ])('%j', async (args, message) => {
    app.write('wrong.mjs', "export default { '/': { sort: 'th' } };");
    expect(await compare(args)).toMatchObject(refusal(message));
  });
});
