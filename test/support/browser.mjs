// Finds and starts Chromium for the browser tests and the benchmark.
// jest turns this file into CommonJS, so it must do without `import.meta` and top-level await.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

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

function placesOnPath() {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  return COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
}

function usualPlaces() {
  const windowsFolders = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];
  return [
    '/usr/bin/chromium',
    '/opt/google/chrome/chrome',
    '/snap/bin/chromium',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    ...windowsFolders
      .filter(Boolean)
      .flatMap((folder) => [
        path.join(folder, 'Google/Chrome/Application/chrome.exe'),
        path.join(folder, 'Microsoft/Edge/Application/msedge.exe'),
      ]),
  ];
}

// Ubuntu's `chromium-browser` can be a script that only asks for a snap, so being there is not enough.
// On Windows, `--version` opens a window instead of answering.
function runs(file) {
  if (!existsSync(file)) return false;
  return process.platform === 'win32' || spawnSync(file, ['--version'], { timeout: 30_000 }).status === 0;
}

/** The path of a Chromium that runs, or undefined. The CHROMIUM environment variable overrides the search. */
export function findChromium() {
  const chosen = process.env.CHROMIUM;
  if (!chosen) return [...placesOnPath(), ...usualPlaces(), chromium.executablePath()].find(runs);
  if (runs(chosen)) return chosen;
  throw new Error(`CHROMIUM is "${chosen}", which does not run. Set it to a browser's full path, or unset it.`);
}

/** Starts a headless browser. Takes Playwright's launch options; `args` are added to ours. */
export async function launchBrowser({ args = [], ...options } = {}) {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error('No Chromium found. Run `node scripts/ensure-browser.mjs`, or set CHROMIUM to its full path.');
  }
  return chromium.launch({ executablePath, args: [...QUIET_FLAGS, ...args], ...options });
}
