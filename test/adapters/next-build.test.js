// One production build for each bundler, with auto mode, React Compiler, styled-jsx and Million's imports all at once.
import { readdirSync, symlinkSync } from 'node:fs';
import { launchBrowser } from '../support/browser.mjs';
import { addDesignSystem, giveLineAHook } from './design-system.js';
import { createApp, logLines, nextBin, openPage, ownerOf, run, serve, tooDeep } from './support.js';

const list = (name) =>
  `export const ${name} = ({ names }) => <ul id="${name}">{names.map((name) => <li key={name}><b>{name}</b><i /><u /><s /></li>)}</ul>;`;
const sharedPage = `'use client';
  import { useState } from 'react';
  export default function Page() {
    const [count, setCount] = useState(0);
    return <p onClick={() => setCount(count + 1)}>{count}${'<b />'.repeat(12)}</p>;
  }`;
const manifest = (name, main) => JSON.stringify({ name, main });

function createNextApp() {
  const app = createApp('next-app', {
    'components/deep.jsx': tooDeep,
    'app/one/page.jsx': sharedPage,
    'app/two/page.jsx': sharedPage,
    'packages/ui/package.json': manifest('workspace-ui', 'index.jsx'),
    'packages/ui/index.jsx': list('Workspace'),
    'node_modules/listed/package.json': manifest('listed', 'index.jsx'),
    'node_modules/listed/index.jsx': list('Listed'),
    // The compiler would refuse this, so a build that passes has left it alone.
    'node_modules/other/package.json': manifest('other', 'index.js'),
    'node_modules/other/index.js':
      "import { macro } from 'next-blocks';\nexport const Other = () => macro(Date.now()) && null;",
    // Not yet uninstalled.
    'node_modules/million/package.json': manifest('million'),
    'node_modules/million/react.js': "throw new Error('Million was loaded.');",
    'node_modules/million/react-server.js': "throw new Error('Million was loaded.');",
  });
  for (const name of ['list', 'list.shown', 'list.typed']) app.write(`texts/${name}.jsx`, list('Text'));
  app.write('node_modules/raw-loader/index.js', app.read('quote-loader.cjs'));
  app.write('app/(shop)/[id]/styled.jsx', app.read('components/styled.jsx'));
  symlinkSync(app.path('packages/ui'), app.path('node_modules/workspace-ui'), 'junction');
  addDesignSystem(app);
  return app;
}

const warning = expect.stringMatching(/warning: components\/deep\.jsx:1:1 \[file-too-deep\]/);

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

describe.each(['turbopack', 'webpack'])('next build --%s', (bundler) => {
  let app, log, server;

  beforeAll(async () => {
    app = createNextApp();
    const { code, output } = await run(app, [nextBin, 'build', `--${bundler}`]);
    if (code !== 0) throw new Error(output);
    log = logLines(output);
    server = await serve(app, (port) => [nextBin, 'start', '-H', '127.0.0.1', '-p', port]);
  });
  afterAll(async () => {
    await server?.stop();
    app.remove();
  });

  test('prints the warning once, and one summary that counts each file once', () => {
    expect(log).toEqual([warning, expect.stringMatching(/^\[next-blocks\] 19 components \(.*\), 10 lists \(.*report/)]);
  });

  describe.each(['/', '/old'])('the page %s', (route) => {
    let page, problems;
    beforeAll(async () => {
      ({ page, problems } = await openPage(browser, server.url + route));
      await page.click('button');
    });

    test("works, with the user's own loader too", async () => {
      expect(await page.locator('#auto li').allTextContents()).toEqual(['C', 'A', 'B']);
      expect(await page.locator('#legacy li').allTextContents()).toEqual(['c', 'a', 'b']);
      expect(await page.textContent('button')).toBe('own loader ran');
      expect(problems).toEqual([]);
    });

    test('has fibers only in the rows that were skipped or filtered out', async () => {
      const expected = {
        '#auto': 'engine',
        '#million': 'engine',
        '#Workspace': 'engine',
        '#Listed': 'engine',
        '#styled ol': 'engine',
        '#by-name': 'react',
        '#by-pattern': 'react',
        '#legacy': 'react',
        '#plain-styled ol': 'react',
      };
      const owners = Object.keys(expected).map(async (parent) => [parent, await ownerOf(page, `${parent} li`)]);
      expect(Object.fromEntries(await Promise.all(owners))).toEqual(expected);
    });

    test('has the same styled-jsx markup and styles as plain React', async () => {
      expect(await page.innerHTML('#styled')).toBe(await page.innerHTML('#plain-styled'));
      const colors = await page.$$eval('#styled li', (rows) => rows.map((row) => getComputedStyle(row).color));
      expect(colors).toEqual([...Array(3).fill('rgb(255, 0, 0)'), ...Array(3).fill('rgb(0, 0, 0)')]);
    });
  });

  test("renders Million's imports in a server component", async () => {
    expect(await (await fetch(server.url)).text()).toContain('<ul id="legacy-server"><li>a</li></ul>');
  });

  test('leaves source that is imported as text as it was written', async () => {
    expect(await (await fetch(`${server.url}/texts`)).json()).toEqual(Array(3).fill(list('Text')));
  });

  test("follows the bundler's aliases into barrels and a workspace package", async () => {
    const { page } = await openPage(browser, `${server.url}/board`);
    expect(await ownerOf(page, '#lines li')).toBe('engine');
  });

  if (bundler === 'webpack') {
    test("has one copy of sharing's code for each router, however many pages use it", () => {
      const files = readdirSync(app.path('.next/static/chunks'), { recursive: true });
      const holdsSharing = (file) =>
        file.endsWith('.js') && app.read(`.next/static/chunks/${file}`).includes('.written');
      expect(files.filter(holdsSharing)).toHaveLength(2);
    });
  }

  // Only Turbopack's cache is quick enough to try; the records are the same for both bundlers.
  if (bundler !== 'turbopack') return;

  const rebuild = async () => {
    const { code, output } = await run(app, [nextBin, 'build', '--experimental-build-mode', 'compile']);
    return { code, output, log: logLines(output) };
  };

  test('a cached build prints the same, and then follows edits, to imported files too', async () => {
    await server.stop();
    expect(await rebuild()).toMatchObject({ code: 0, log });
    app.write('components/deep.jsx', 'export const Deep = () => null;');
    // The list of lines is in a file that has not changed.
    giveLineAHook(app);
    const edited = await rebuild();
    const compiledLists = (summary) => Number(/lists \((\d+) compiled/.exec(summary)[1]);
    expect(edited).toMatchObject({ code: 0, log: [expect.any(String)] });
    expect(compiledLists(edited.log[0])).toBe(compiledLists(log[1]) - 1);
  });

  test('NEXT_BLOCKS=off takes no compiled file from the cache', async () => {
    expect(await run(app, [nextBin, 'build'], { NEXT_BLOCKS: 'off' })).toMatchObject({ code: 0 });
    server = await serve(app, (port) => [nextBin, 'start', '-H', '127.0.0.1', '-p', port]);
    const { page } = await openPage(browser, server.url);
    expect([await ownerOf(page, '#auto li'), await ownerOf(page, '#million li')]).toEqual(['react', 'react']);
    await server.stop();
  });

  test('with log: false a warning is not printed, and an error still fails the build', async () => {
    app.edit('next.config.mjs', 'telemetry: false', 'log: false');
    app.write('components/deep.jsx', tooDeep);
    expect(await rebuild()).toMatchObject({ code: 0, log: [] });
    app.write('components/deep.jsx', "import { block } from 'next-blocks';\nexport const Deep = block(<p />);");
    const { code, output } = await rebuild();
    expect(code).toBe(1);
    expect(output).toMatch(/components\/deep\.jsx:2:\d+ \[block-element\]/);
  });
});
