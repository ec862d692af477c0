// A real Next app in Chromium, against a plain build of itself. `npm run test:server-lists` repeats it for other versions.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchBrowser } from '../support/browser.mjs';
import { nextMajor } from './project.js';
import { openBoth, startShops } from './shop.js';

const PACKED = /\\?"packed\\?":/;
const FLIGHT = { headers: { RSC: '1' } };

let browser, shops;
beforeAll(async () => {
  shops = await startShops();
  browser = await launchBrowser();
}, 900_000);
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => Promise.all([browser?.close(), shops?.plain.stop(), shops?.compiled.stop()]));

const open = (address, options) => openBoth(browser, shops, address, options);
const textOf = async (shop, address, options) => (await fetch(shop.url + address, options)).text();

/** Makes the router do something, and waits until the page has changed. */
const update = (act, argument) => async (page) => {
  const before = await page.innerHTML('main');
  await page.evaluate(act, argument);
  await page.waitForFunction((html) => document.querySelector('main').innerHTML !== html, before);
};
const go = (search) => update((to) => window.router.push(to, { scroll: false }), search);
const refresh = (cookie) => update((text) => ((document.cookie = text), window.router.refresh()), cookie);
const hasFiber = (page, selector) =>
  page.$eval(selector, (element) => Object.keys(element).some((key) => key.startsWith('__reactFiber$')));

const PACKED_PAGES = ['/markup', '/rich', '/static', '/shared', '/explicit', '/string'];
if (nextMajor > 14) PACKED_PAGES.push('/cached-page');

describe.each(PACKED_PAGES)('%s', (address) => {
  test('is packed, and is the same page without JavaScript and after hydration', async () => {
    expect(await textOf(shops.compiled, address)).toMatch(PACKED);
    await (await open(address, { javaScriptEnabled: false })).both();
    await (await open(address)).both();
  });

  test('sends no field that is not rendered', async () => {
    const [html, flight] = await Promise.all([undefined, FLIGHT].map((way) => textOf(shops.compiled, address, way)));
    expect(flight).toMatch(PACKED);
    expect(html + flight).toContain('Item 1');
    expect(html + flight).not.toMatch(/never-rendered|secret/);
  });
});

test('no client chunk holds a field that is not rendered, or the markup of a server component', () => {
  const folder = path.join(shops.compiled.root, '.next/static');
  const scripts = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(3);
  expect(
    scripts.filter((name) => /never-rendered|\.secret\b|M0 8L4 0/.test(readFileSync(path.join(folder, name), 'utf8'))),
  ).toEqual([]);
});

test('a page with a list loads at most 1.5 kB more, and one without loads nothing more', async () => {
  async function sizeOfScripts(shop, address) {
    const names = new Set((await textOf(shop, address)).match(/static\/[\w./~-]+\.js/g));
    const scripts = await Promise.all([...names].map((name) => textOf(shop, `/_next/${name}`)));
    return scripts.reduce((sum, script) => sum + gzipSync(script).length, 0);
  }
  const added = async (address) =>
    (await sizeOfScripts(shops.compiled, address)) - (await sizeOfScripts(shops.plain, address));
  const withoutList = await added('/');
  // Two builds number their modules differently, which moves the size a little.
  expect(withoutList).toBeLessThan(500);
  expect(await added('/static')).toBeLessThan(1500);
});

test.each([
  ['/markup', 15],
  ['/noscript', 0],
])('the images of %s are preloaded as they are without it', async (address, count) => {
  // React puts those that it meets in its first pass in a header, and the others in the HTML.
  async function preloads(shop) {
    const response = await fetch(shop.url + address);
    const tags = (await response.text()).match(/<link rel="preload"[^>]*>/g);
    return `${response.headers.get('link')} ${tags}`.match(/dot\.svg\?\d+/g) ?? [];
  }
  const [plain, compiled] = [await preloads(shops.plain), await preloads(shops.compiled)];
  expect(compiled.sort()).toEqual(plain.sort());
  expect(new Set(compiled).size).toBe(count);
});

test("in the browser, all of a row is React's own", async () => {
  const { page, both } = await open('/markup');
  await both((each) => each.click('[data-id="1"] button b'));
  expect(await page.getAttribute('section', 'data-clicks')).toBe('B');
  expect([await hasFiber(page, 'tr'), await hasFiber(page, 'td')]).toEqual([true, true]);
  expect(await page.evaluate(() => window.hacked)).toBeUndefined();
});

describe.each([
  ['/markup', '[data-id="2"] .name'],
  ['/rich', '[data-id="2"] input[name=amount]'],
  ['/explicit'],
  ['/shared'],
])('updates of %s keep the nodes, focus and state that React keeps', (address, focused) => {
  async function prepare(search = '') {
    const opened = await open(address + search);
    await opened.both(async (page) => {
      if (address === '/rich') await page.click('[data-id="1"] .counter');
      if (address === '/shared') await page.click('#on-client button');
      if (focused && !search) await page.focus(focused);
      if (address === '/rich') await page.keyboard.type('7');
    });
    return opened;
  }

  test('in a refresh, a server action, a change of search params, and back and forward', async () => {
    const { page, both } = await prepare();
    const snapshot = await both(refresh('edition=1'));
    if (focused) expect(snapshot).toContain('FOCUSED');
    await both(refresh('edition=2'));
    if (focused) await both(update(() => document.querySelector('form').requestSubmit()));
    await both(go('?edition=3'));
    await both(update(() => history.back()));
    await both(update(() => history.forward()));
    expect(await page.evaluate(() => window.hacked)).toBeUndefined();
  });

  if (!focused) return;
  test('as the list grows from 0 to 500 rows and back', async () => {
    const { both } = await prepare();
    for (const count of [5, 0, 1, 500, 5, 0]) await both(refresh(`count=${count}`));
  });
});

test('lists in other components that take one place keep or lose their nodes as in React', async () => {
  const { both } = await open('/branches');
  await both((page) => page.click('[data-id="1"] .counter'));
  expect(await both(refresh('count=5'))).toMatch(/Item 1\n.*: \n.* 1\n/);
  for (const count of [120, 20, 0, 5]) await both(refresh(`count=${count}`));
});

test('a client parent that reads its children gets the rows themselves', async () => {
  expect(await textOf(shops.compiled, '/inspected')).not.toMatch(PACKED);
  const { page, both } = await open('/inspected');
  await both();
  expect(await page.locator('li').allTextContents()).toEqual([...'32103210']);
});

test('rows that use cache(), use() and a lazy component each get their own values', async () => {
  expect(await textOf(shops.compiled, '/order')).toMatch(PACKED);
  const { page, both } = await open('/order');
  await both();
  expect((await page.locator('li').allTextContents()).slice(1, 3)).toEqual(['Item 1AdaEUR', 'Item 2AdaEUR']);
});

test('a client module that the server never renders is never loaded there', async () => {
  expect(await textOf(shops.compiled, '/browser-only')).toMatch(PACKED);
  const { both } = await open('/browser-only');
  await both((page) => page.waitForFunction(() => document.querySelectorAll('output').length === 40));
});

test('a server action may return a list', async () => {
  const { both } = await open('/more');
  await both((page) => page.click('button').then(() => page.waitForSelector('[data-id="29"]')));
});

if (nextMajor > 14)
  test("a list in 'use cache' is the same page", async () => void (await (await open('/cached')).both()));

test('async components and Suspense in rows stream in the same steps', async () => {
  const { page, both } = await open('/streamed?count=4', { waitUntil: 'commit' });
  const waiting = (count) => (each) =>
    each.waitForFunction(
      (n) => document.querySelector('main li') && document.querySelectorAll('main s').length === n,
      count,
    );
  await both(waiting(5));
  for (const [gate, left] of Object.entries({ odd: 3, rest: 2, even: 0 })) {
    await both((each, url) => fetch(`${url}/release?gate=${gate}`, { method: 'POST' }).then(() => waiting(left)(each)));
  }
  expect(await page.content()).toMatch(PACKED);
});

// In Next 14, React meets the error of a boundary's own child while it renders that boundary.
const NEAREST = nextMajor > 14 ? 'inner' : 'outer';

test.each([
  ['inner', `${NEAREST} caught a digest`],
  ['prop', `${NEAREST} caught a digest`],
  ['outer', 'outer caught a digest'],
  ['not-found', 'Not found'],
])('the fault "%s" in a row reaches the same boundary, redacted', async (fault, expected) => {
  const { page, both } = await open(`/errors?fault=${fault}`);
  expect(await both((each) => each.waitForSelector('output'))).toContain(expected);
  expect(await page.content()).not.toContain('never-rendered');
});

test('50 requests at once each get their own rows', async () => {
  const owners = Array.from({ length: 50 }, (_, index) => `owner${index}-`);
  const address = (owner, index) =>
    `/${index % 2 ? 'rich' : 'markup'}?owner=${owner}&count=${20 + index}&edition=${index % 4}`;
  const pages = await Promise.all(owners.map((owner, index) => textOf(shops.compiled, address(owner, index))));
  expect(pages.map((html) => [...new Set(html.match(/owner\d+-/g))])).toEqual(owners.map((owner) => [owner]));
  expect(pages.map((html) => html.match(/ data-id=/g).length)).toEqual(owners.map((_, index) => 20 + index));
});
