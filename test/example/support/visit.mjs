/**
 * Opens a page and waits until it has hydrated. `beforeScripts` sees the server's HTML alone.
 * `problems` collects console output, errors, failed responses and requests to other hosts.
 */
export async function visit(browser, url, { beforeScripts, ...pageOptions } = {}) {
  // Reduced motion keeps the example's animations still until a test starts them.
  const page = await browser.newPage({ reducedMotion: 'reduce', ...pageOptions });
  const problems = [];
  page.on('console', (message) => problems.push(`${message.type()}: ${message.text()}`));
  page.on('pageerror', (error) => problems.push(`uncaught: ${error.message}`));
  page.on(
    'response',
    (response) => response.status() >= 400 && problems.push(`${response.status()}: ${response.url()}`),
  );
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) problems.push(`other host: ${request.url()}`);
  });

  let releaseScripts;
  const released = new Promise((resolve) => (releaseScripts = resolve));
  await page.route(/\.js(\?|$)/, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await page.waitForFunction(() => document.readyState !== 'loading');
  await page.evaluate(() => {
    const walker = document.createTreeWalker(
      document.querySelector('main'),
      NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    );
    window.serverNodes = [];
    while (walker.nextNode()) window.serverNodes.push(walker.currentNode);
  });
  await beforeScripts?.(page);
  releaseScripts();
  // Both routers add this element in an effect.
  await page.waitForSelector('next-route-announcer', { state: 'attached' });
  return { page, problems };
}

/** The elements and text that the server sent inside <main> and that have since left the page. */
export function lostServerNodes(page) {
  return page.evaluate(() =>
    window.serverNodes.filter((node) => !node.isConnected).map((node) => node.outerHTML ?? node.data),
  );
}

/** How many elements match, and how many of those React manages. */
export function countFibers(page, selector) {
  return page.$$eval(selector, (elements) => ({
    elements: elements.length,
    fibers: elements.filter((element) => Object.keys(element).some((key) => key.startsWith('__reactFiber$'))).length,
  }));
}
