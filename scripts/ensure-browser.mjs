// Makes sure that the browser tests have a Chromium, and installs one on a machine that has none.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findChromium } from '../test/support/browser.mjs';

const succeeds = ([command, ...args], stdio = 'inherit') => spawnSync(command, args, { stdio }).status === 0;

function installWithApt() {
  // `sudo -n` fails where it would otherwise wait for a password.
  const asRoot = process.getuid?.() === 0 ? [] : ['sudo', '-n'];
  const apt = [...asRoot, 'env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get'];
  if (process.platform !== 'linux' || !succeeds([...apt, '--version'], 'ignore')) return;
  console.log('No Chromium found. Installing it with apt-get.');
  // One unreachable source fails the update, while the others may still have the package.
  succeeds([...apt, 'update', '-qq']);
  succeeds([...apt, 'install', '-y', '-qq', '--no-install-recommends', 'chromium', 'fonts-liberation']);
}

function installWithPlaywright() {
  const playwright = path.dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  console.log("No Chromium found. Downloading Playwright's.");
  succeeds([process.execPath, path.join(playwright, 'cli.js'), 'install', '--no-shell', 'chromium']);
}

try {
  if (!findChromium()) installWithApt();
  if (!findChromium()) installWithPlaywright();
  if (!findChromium()) {
    throw new Error(
      'The tests need Chromium or Chrome, and it could not be installed. ' +
        'Install one, then put it on PATH or set CHROMIUM to its full path.',
    );
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
