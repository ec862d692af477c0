// Plays every scene as plain React and compiled, on the real libraries, and compares the two. README.md describes a scene.
import { launchBrowser } from '../support/browser.mjs';
import { entriesIn, libraries, packageOf, sceneFilesIn } from './harness/installed.js';
import { openSides } from './harness/play.js';

const home = __dirname;
const files = sceneFilesIn(home);
const entries = entriesIn(home, libraries.map(packageOf));

const RUNS = [
  { title: 'React 19, development, in a form', react: 19, dev: true, inForm: true, files, entries },
  { title: 'React 18', react: 18, files },
  // React Compiler makes some of these pages stale by itself, so it is their oracle here.
  {
    title: 'React Compiler',
    react: 19,
    sides: ['React Compiler', 'auto and React Compiler'],
    files: files.filter((name) => /^(tanstack|react-hook-form|mobx|valtio|i18next|next)/.test(name)),
  },
];

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

describe.each(RUNS)('$title', (run) => {
  let sides;
  beforeAll(async () => (sides = await openSides(browser, { home, ...run })));
  afterAll(() => sides?.close());

  test.each(run.files)('%s shows the same page, and skips renders', async (file) => {
    expect(await sides.findDifferences(file)).toEqual([]);
  });

  if (!run.entries) return;

  test('those scenes tried every component and every handler that the catalogue names', async () => {
    expect(entries.length).toBeGreaterThan(70);
    expect(await sides.findUntested()).toEqual([]);
  });
});
