// Playwright is an optional peer, so it is looked for only here, under each name that it is published as.
import type { Browser, BrowserType } from 'playwright-core';
import { UserError } from '../usage.ts';
import { findChromium, launchQuietly } from './chromium.ts';

const PACKAGES = ['playwright-core', 'playwright', '@playwright/test'];

function findPlaywright(root: string): { name: string; chromium: BrowserType } {
  for (const name of PACKAGES) {
    try {
      return { name, chromium: require(require.resolve(name, { paths: [root, __dirname] })).chromium };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  throw new UserError('compare drives a browser with Playwright. Install it: npm install --save-dev playwright-core');
}

/** With `onlyHosts`, the browser finds no other host. */
export async function launchBrowser(root: string, onlyHosts?: readonly string[]): Promise<Browser> {
  const { name, chromium } = findPlaywright(root);
  const install = `npx ${name === 'playwright-core' ? name : 'playwright'} install --with-deps chromium`;
  const executablePath = findChromium(chromium.executablePath());
  if (!executablePath)
    throw new UserError(`No Chromium or Chrome was found. Run \`${install}\`, or set CHROMIUM to its path.`);
  const exceptions = onlyHosts?.map((host) => `EXCLUDE ${host}`).join();
  const args = exceptions ? [`--host-resolver-rules=MAP * ~NOTFOUND,${exceptions}`, '--no-proxy-server'] : [];
  // Playwright closes the browser when the process exits, which `CleanUp` sees to.
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
  return launchQuietly(chromium, { executablePath, args, ...signals }).catch((error: Error) => {
    const reason = error.message.split('\n')[0];
    throw new UserError(
      `${executablePath} did not start: ${reason}\nRun \`${install}\`, or set CHROMIUM to another browser.`,
    );
  });
}
