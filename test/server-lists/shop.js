// Builds and serves the shop twice, plain and compiled, and drives one page of each in step.
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { copyToScratch, nextBuild, nextStart } from '../example/support/next.mjs';
import { nextMajor, project } from './project.js';
import { takeSnapshot } from './snapshot.js';

// matrix.mjs sets these.
const { SERVER_LISTS_BUNDLER: bundler = 'turbopack', SERVER_LISTS_CACHE_COMPONENTS: hasCacheComponents } = process.env;

async function start({ isPlain }) {
  const root = copyToScratch(path.join(__dirname, 'fixtures/shop'), project);
  const remove = (file) => rmSync(path.join(root, file), { recursive: true, force: true, maxRetries: 5 });
  if (nextMajor < 15) ['app/cached', 'app/cached-page'].forEach(remove);
  // Cache Components wants a boundary above whatever reads the request.
  if (hasCacheComponents) writeFileSync(path.join(root, 'app/loading.jsx'), 'export default () => <s>Loading</s>;');
  const config = hasCacheComponents
    ? { cacheComponents: true }
    : { experimental: nextMajor < 15 ? {} : { useCache: true } };
  writeFileSync(path.join(root, 'settings.json'), JSON.stringify({ config, isPlain }));
  await nextBuild(root, bundler);
  const server = await nextStart(root);
  return { root, url: server.url, stop: () => server.stop().then(() => remove('.')) };
}

export async function startShops() {
  const plain = await start({ isPlain: true });
  try {
    return { plain, compiled: await start({ isPlain: false }) };
  } catch (error) {
    await plain.stop();
    throw error;
  }
}

/** Ids made in the browser count every attempt to render, and how many there are depends on how the payload arrives. */
const snapshotOf = async ({ page }) => (await page.$eval('main', takeSnapshot)).replace(/id=[_:«]r\S+/g, 'id=counted');

/** Under a `loading` file, the page is revealed and hydrated later than the layout, which sets `router`. */
const isHydrated = () =>
  window.router &&
  !document.querySelector('main > template') &&
  [...document.querySelectorAll('main > *')].every((element) => Object.keys(element).length > 0);

/** Opens an address in both shops. `both` does something to each page, and then expects them to be alike. */
export async function openBoth(browser, shops, address, { waitUntil = 'load', ...options } = {}) {
  const sides = [];
  for (const { url } of [shops.plain, shops.compiled]) {
    const page = await (await browser.newContext(options)).newPage();
    const problems = [];
    page.on('pageerror', ({ message }) => problems.push(message));
    page.setDefaultTimeout(60_000);
    await page.goto(url + address, { waitUntil });
    if (options.javaScriptEnabled !== false && waitUntil === 'load') await page.waitForFunction(isHydrated);
    sides.push({ page, problems, url });
  }
  const [plain, compiled] = sides;
  return {
    page: compiled.page,
    plainPage: plain.page,
    async both(act = () => {}) {
      for (const { page, url } of sides) await act(page, url);
      const snapshot = await snapshotOf(compiled);
      expect(snapshot).toBe(await snapshotOf(plain));
      expect(compiled.problems).toEqual(plain.problems);
      return snapshot;
    },
  };
}
