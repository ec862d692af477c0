import { rmSync } from 'node:fs';
import path from 'node:path';
import { run } from '../example/support/processes.mjs';
import { launchBrowser } from '../support/browser.mjs';
import { nameOf, REPRESENTATIVE } from './cases.mjs';
import { checkInstall, makeTemporaryFolder, pack } from './install.mjs';

const repository = path.join(__dirname, '../..');
const folder = makeTemporaryFolder();
const runTool = (...command) => run(['npx', '--no', '--', ...command], repository, { NO_COLOR: '1' });
let tarball;

beforeAll(async () => (tarball = await pack(repository, folder)));
afterAll(() => rmSync(folder, { recursive: true }));

test('publint finds no error or warning', async () => {
  expect(await runTool('publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
});

test('the types resolve under every module resolution', async () => {
  expect(await runTool('attw', tarball, '--no-definitely-typed')).toContain('No problems found');
});

test(`a new app has its blocks compiled: ${nameOf(REPRESENTATIVE)}`, async () => {
  const browser = await launchBrowser();
  try {
    await checkInstall(REPRESENTATIVE, { repository, tarball, browser });
  } finally {
    await browser.close();
  }
}, 480_000);
