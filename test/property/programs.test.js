// Generated programs behave as they do in React. PROPERTY_RUNS sets how many there are in all, and PROPERTY_SEED the
// first seed; each program has the next one.
const { launchBrowser } = require('../support/browser.mjs');
const { openChecker } = require('./check.js');

const RUNS = Number(process.env.PROPERTY_RUNS ?? 1200);
const SEED = Number(process.env.PROPERTY_SEED ?? 1);

const SETTINGS = [19, 18].flatMap((react) =>
  ['explicit', 'eager auto'].flatMap((side) => ['client', 'strict', 'hydrate'].map((mode) => ({ react, side, mode }))),
);
const share = Math.ceil(RUNS / SETTINGS.length);

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

test.each(SETTINGS.map((setting, index) => ({ ...setting, firstSeed: SEED + index * share })))(
  `${share} programs on React $react, $side, $mode`,
  async ({ firstSeed, ...setting }) => {
    const checker = await openChecker(browser, setting);
    const { failures, compiled } = await checker.sweep(firstSeed, share);
    const report = failures.length ? `${failures.length} differ. ${await checker.explain(failures[0])}` : '';
    await checker.close();
    expect(report).toBe('');
    expect(compiled).toBeGreaterThanOrEqual(Math.floor(share / 4));
  },
  120_000 + share * 200,
);
