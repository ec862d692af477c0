// The example, served as its README says.
import { spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { launchBrowser } from '../support/browser.mjs';

const cwd = path.join(__dirname, '../..');
let server, url, browser, page, errors;

beforeAll(async () => {
  server = spawn(process.execPath, ['node_modules/vite/bin/vite.js', 'example-todomvc', '--host', '127.0.0.1'], {
    cwd,
  });
  url = await new Promise((resolve, reject) => {
    server.on('exit', () => reject(new Error(`Vite has stopped: ${server.stderr.read()}`)));
    server.stdout.on('data', (text) =>
      stripVTControlCharacters(`${text}`)
        .match(/http:\S+/g)
        ?.forEach(resolve),
    );
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  page.setDefaultTimeout(30_000);
  page.on('pageerror', (error) => errors.push(error.message));
});
afterAll(async () => {
  server.kill();
  await browser?.close();
});

async function add(title) {
  await page.keyboard.type(title);
  await page.keyboard.press('Enter');
}

beforeEach(async () => {
  errors = [];
  await page.goto(url);
  for (const title of ['a', ' <b> ', '  ', 'c']) await add(title);
});
afterEach(async () => {
  await page.evaluate('localStorage.clear()');
  expect(errors).toEqual([]);
});

/** Each row's title, with a tick if it is both checked and struck through. */
const rows = () =>
  page.$$eval('.todo-list li', (all) =>
    all.map((row) => row.textContent + (row.matches('.completed:has(.toggle:checked)') ? ' ✓' : '')),
  );
const inRow = (index, selector) => page.locator('.todo-list li').nth(index).locator(selector);

test('type-checks', () => {
  const { stdout, status } = spawnSync(process.execPath, ['node_modules/typescript/bin/tsc', '-p', 'example-todomvc'], {
    cwd,
  });
  expect([`${stdout}`, status]).toEqual(['', 0]);
});

test('adds trimmed titles, empties the field, and remembers them', async () => {
  expect([await rows(), await page.inputValue('.new-todo')]).toEqual([['a', '<b>', 'c'], '']);
  await inRow(0, '.toggle').click();
  await page.reload();
  expect([await rows(), await page.textContent('.todo-count')]).toEqual([['a ✓', '<b>', 'c'], '2 items left']);
});

test.each([
  ['Enter saves', ['x', 'Space', 'Enter'], ['a', '<b>x', 'c']],
  ['leaving the field saves', ['x', 'Tab'], ['a', '<b>x', 'c']],
  ['Escape discards', ['x', 'Escape'], ['a', '<b>', 'c']],
  ['an empty title deletes', ['ControlOrMeta+a', 'Delete', 'Enter'], ['a', 'c']],
])('in an edit, %s', async (_name, keys, titles) => {
  await inRow(1, 'label').dblclick();
  for (const key of keys) await page.keyboard.press(key);
  expect([await rows(), await page.locator('.edit, .editing').count()]).toEqual([titles, 0]);
});

test('toggles all, and that box follows the rows', async () => {
  await page.click('.toggle-all');
  expect(await rows()).toEqual(['a ✓', '<b> ✓', 'c ✓']);
  await inRow(1, '.toggle').click();
  expect([await page.isChecked('.toggle-all'), await page.textContent('.todo-count')]).toEqual([false, '1 item left']);
  await inRow(1, '.toggle').click();
  expect(await page.isChecked('.toggle-all')).toBe(true);
  await page.click('.toggle-all');
  expect(await rows()).toEqual(['a', '<b>', 'c']);
});

test('filters by the address', async () => {
  const selected = (label) => page.waitForSelector(`.selected:text-is("${label}")`);
  await page.click('a:text-is("Active")');
  await selected('Active');
  await inRow(0, '.toggle').click();
  expect(await rows()).toEqual(['<b>', 'c']);
  await page.click('a:text-is("Completed")');
  await selected('Completed');
  expect(await rows()).toEqual(['a ✓']);
  await page.goBack();
  await selected('Active');
  expect(await rows()).toEqual(['<b>', 'c']);
});

test('clears the completed, deletes, and then hides the list', async () => {
  expect(await page.locator('.clear-completed').count()).toBe(0);
  for (const index of [0, 2]) await inRow(index, '.toggle').click();
  await page.click('.clear-completed');
  expect(await rows()).toEqual(['<b>']);
  await inRow(0, '.destroy').click();
  expect(await page.locator('.main, .footer').count()).toBe(0);
});
