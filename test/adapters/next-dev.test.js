// One dev server for each bundler. Each test goes on from the one before, as a developer's edits do.
import { launchBrowser } from '../support/browser.mjs';
import { addDesignSystem, checkBoard, checkHotEdits } from './design-system.js';
import { createApp, eventually, logLines, nextBin, openPage, ownerOf, serve, tooDeep } from './support.js';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

describe.each(['turbopack', 'webpack'])('next dev --%s', (bundler) => {
  let app, server, page, problems;

  async function reopen() {
    await page.close();
    ({ page } = await openPage(browser, server.url));
  }

  const shows = (selector, texts) =>
    eventually(async () => expect(await page.locator(selector).allTextContents()).toEqual(texts));
  const overlayShows = (pattern, timeout) =>
    eventually(
      async () => expect(await page.locator('[data-nextjs-dialog]').innerText({ timeout })).toMatch(pattern),
      timeout,
    );

  beforeAll(async () => {
    app = createApp('next-dev', { 'components/deep.jsx': tooDeep });
    addDesignSystem(app);
    const env = { NODE_OPTIONS: '--require ./offline.cjs' };
    server = await serve(app, (port) => [nextBin, 'dev', `--${bundler}`, '-H', '127.0.0.1', '-p', port], env);
    ({ page, problems } = await openPage(browser, server.url));
    // The page subscribes to updates some time after it has hydrated, and gives no sign of it.
    await page.waitForTimeout(3000);
  });
  afterAll(async () => {
    await page?.close();
    await server?.stop();
    app.remove();
  });

  test('compiles the rows, and prints each warning and decision once', async () => {
    await page.click('main button');
    await shows('main b', ['Clicks: 1']);
    expect(await ownerOf(page, 'main li')).toBe('engine');
    expect(problems).toEqual([]);

    const log = logLines(server.output);
    expect(log).toContainEqual(expect.stringMatching(/warning: components\/deep\.jsx:1:1 \[file-too-deep\]/));
    expect(log).toContainEqual(expect.stringMatching(/components\/counter\.jsx:16:\d+ list in Counter: /));
    expect(log).toContainEqual(expect.stringMatching(/components\/row\.jsx:3:\d+ Row: compiled/));
    expect(log).toEqual([...new Set(log)]);
  });

  test('an edit to a block shows, and keeps its state', async () => {
    app.edit('components/counter.jsx', 'Clicks:', 'Taps:');
    await shows('main b', ['Taps: 1']);
  });

  test('an edit to a row in another file shows, and the list keeps its state', async () => {
    app.edit('components/row.jsx', '>Row ', '>Line ');
    await shows('main span', ['Line 1', 'Line 2']);
    app.edit('components/row.jsx', '>Line ', '>Item ');
    await shows('main span', ['Item 1', 'Item 2']);
    await shows('main b', ['Taps: 1']);
  });

  // Turbopack sometimes recovers by reloading the page, so the count may start again.
  test.each([
    [
      "a 'use client' file",
      'components/counter.jsx',
      '<b>Taps',
      '<b>Presses',
      'main b',
      [expect.stringMatching(/^Presses/)],
    ],
    ['a row', 'components/row.jsx', '>Item ', '>Entry ', 'main span', ['Entry 1', 'Entry 2']],
  ])(
    "a syntax error in %s is the bundler's usual one, and the open page recovers",
    async (_, file, before, after, selector, texts) => {
      const mended = app.read(file).replace(before, after);
      app.edit(file, 'return (', 'return ((');
      await overlayShows(new RegExp(`Build Error[^]*Expected[^]*${file}`));
      app.write(file, mended);
      await shows(selector, texts);
    },
  );

  test("an error thrown in a row points at the user's own line", async () => {
    // Turbopack may report the last edit seconds late. Next then reloads a page that has thrown, and the overlay goes.
    await eventually(async () => {
      await reopen();
      for (let clicks = 0; clicks < 3; clicks++) await page.click('main button');
      await overlayShows(/components\/row\.jsx \(7:\d+\)[^]*id\.missing\.name/, 20_000);
    });
  });

  test('an edit to a helper or a row compiles again what relied on it, and keeps its state', async () => {
    await page.close();
    ({ page, problems } = await openPage(browser, `${server.url}/board`));
    await checkBoard(page);
    await page.waitForTimeout(3000);
    await checkHotEdits(app, page);
    expect([await page.isChecked('ol input'), problems]).toEqual([true, []]);
    await eventually(() =>
      expect(logLines(server.output).findLast((line) => line.includes('list in Lines'))).not.toMatch(/compiled$/),
    );
  });

  test("ssr: false in a server component asks for 'use client'", async () => {
    const response = await fetch(`${server.url}/server`);
    expect(response.status).toBe(500);
    await eventually(() => expect(server.output).toMatch(/ssr: false.*Add 'use client'/));
  });
});
