// Finds a Chromium on this machine, and starts it with nothing else to do.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Browser, BrowserType, LaunchOptions } from 'playwright-core';
import { UserError } from '../usage.ts';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

// Left alone, Chromium contacts its vendor's hosts at every start, which disturbs timings and closed networks.
const QUIET_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-domain-reliability',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--no-pings',
];

// Even headless, each window loads its address bar's popups as pages, for a second of CPU beside the page being timed.
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'];

function placesOnPath(): string[] {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
}

function usualPlaces(): string[] {
  const windowsFolders = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];
  return [
    '/usr/bin/chromium',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windowsFolders
      .filter((folder) => folder !== undefined)
      .flatMap((folder) => [
        path.join(folder, 'Google/Chrome/Application/chrome.exe'),
        path.join(folder, 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  ];
}

// Ubuntu's `chromium-browser` can be a script that only asks for a snap, so being there is not enough.
// On Windows, `--version` opens a window instead of answering.
function runs(file: string): boolean {
  if (!existsSync(file)) return false;
  return process.platform === 'win32' || spawnSync(file, ['--version'], { timeout: 30_000 }).status === 0;
}

/** The path of a Chromium that runs. The CHROMIUM environment variable overrides the search. */
export function findChromium(playwrightsOwn: string): string | undefined {
  const chosen = process.env.CHROMIUM;
  if (!chosen) return [...placesOnPath(), ...usualPlaces(), playwrightsOwn].find(runs);
  if (runs(chosen)) return chosen;
  throw new UserError(
    `CHROMIUM is "${chosen}", which does not run. Set it to a browser's full path, ` +
      'or unset it and run `npx playwright-core install chromium`.',
  );
}

/** Playwright does not export its list, which changes with its version, so a browser that it started is asked. */
async function featuresDisabledIn(browser: Browser): Promise<string[]> {
  const session = await browser.newBrowserCDPSession();
  const { commandLine } = await session.send('SystemInfo.getInfo');
  return /--disable-features="?([^\s"]+)/.exec(commandLine)?.[1].split(',') ?? [];
}

export async function launchQuietly(chromium: BrowserType, { args = [], ...options }: LaunchOptions): Promise<Browser> {
  const launch = (...more: string[]): Promise<Browser> =>
    chromium.launch({ ...options, args: [...QUIET_FLAGS, ...args, ...more] });
  const first = await launch();
  const playwrights = await featuresDisabledIn(first).catch(() => []);
  if (!playwrights.length) return first;
  await first.close();
  // Chromium heeds only the last such flag, so ours must repeat Playwright's.
  return launch(`--disable-features=${[...playwrights, ...UNUSED_FEATURES].join()}`);
}
