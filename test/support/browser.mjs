// Finds and starts Chromium for the browser tests and the benchmark.
// jest turns this file into CommonJS, so it must do without `import.meta` and top-level await.
import { chromium } from 'playwright-core';
import { findChromium as findAmongInstalled, launchQuietly } from '../../dist/cjs/cli/compare/chromium.js';

export const findChromium = () => findAmongInstalled(chromium.executablePath());

/** Starts a headless browser. Takes Playwright's launch options; `args` are added to ours. */
export async function launchBrowser(options) {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('No Chromium found. Run `node scripts/ensure-browser.mjs`, or set CHROMIUM to its full path.');
  }
  return launchQuietly(chromium, { executablePath, ...options });
}
