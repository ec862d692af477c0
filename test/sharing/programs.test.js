// Generated programs behave with sharing as they do in React. SHARING_RUNS sets how many there are in all, and
// SHARING_SEED the first seed.
const { htmlDifference, runDifference } = require('../differential/harness/compare.js');
const { compile } = require('../differential/harness/compile.js');
const { openPlayer } = require('../differential/harness/player.js');
const { createServer } = require('../differential/harness/server.js');
const { launchBrowser } = require('../support/browser.mjs');
const { programFor } = require('./programs.js');

const RUNS = Number(process.env.SHARING_RUNS ?? 120);
const SEED = Number(process.env.SHARING_SEED ?? 1);
const SETTINGS = [19, 18].flatMap((react) => ['client', 'strict', 'hydrate'].map((mode) => ({ react, mode })));
const share = Math.ceil(RUNS / SETTINGS.length);

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

test.each(SETTINGS.map((setting, index) => ({ ...setting, firstSeed: SEED + index * share })))(
  `${share} programs on React $react, $mode`,
  async ({ react, mode, firstSeed }) => {
    const dev = mode === 'strict';
    const server = await createServer(react);
    const player = await openPlayer(browser, { react, dev });
    async function jobFor(files, side) {
      const build = compile(files, './steps.js', side, dev);
      return { build, mode, ...(mode === 'hydrate' && (await server.render(build))) };
    }

    let sharedCount = 0;
    for (let seed = firstSeed; seed < firstSeed + share; seed++) {
      const files = programFor(seed);
      const source = Object.values(files).join('\n');
      const jobs = [await jobFor(files, 'react'), await jobFor(files, 'sharing only')];
      const [expected, actual] = await player.playAll(jobs);
      const difference = (mode === 'hydrate' ? htmlDifference(...jobs) : undefined) ?? runDifference(expected, actual);
      expect(
        difference && `seed ${seed}, ${difference}\n${source.slice(source.indexOf('const logRender'))}`,
      ).toBeUndefined();
      if (/shared\)\(.*Draft/is.test(jobs[1].build.files['./page.jsx'])) sharedCount++;
    }
    await player.close();
    expect(sharedCount).toBeGreaterThan(share * 0.8);
  },
  120_000 + share * 1000,
);
