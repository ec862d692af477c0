// Runs every sample as plain React and as compiled, and compares the two. README.md describes a sample.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { launchBrowser } = require('../support/browser.mjs');
const { htmlDifference, runDifference, usedEngine } = require('./harness/compare.js');
const { compile } = require('./harness/compile.js');
const { openPlayer } = require('./harness/player.js');
const { createServer } = require('./harness/server.js');

const FOLDER = path.join(__dirname, 'samples');
const CANARY = 18.9;
const VERSIONS = [19, 18, CANARY];
const MODES = { client: { dev: false }, strict: { dev: true }, hydrate: { dev: true } };

function sourcesOf(entry) {
  const sources = {};
  const pending = [entry];
  for (const name of pending) {
    sources[name] = readFileSync(path.join(FOLDER, path.extname(name) ? name : `${name}.js`), 'utf8');
    for (const [, imported] of sources[name].matchAll(/from '(\.\/.+)'/g)) pending.push(imported);
    for (const [, folder] of sources[name].matchAll(/@jsxImportSource (\S+)/g)) pending.push(`${folder}/jsx-runtime`);
  }
  return sources;
}

const names = readdirSync(FOLDER).filter((name) => /\.[jt]sx$/.test(name));
const cases = names.flatMap((name) => {
  const sources = sourcesOf(name);
  const builds = {};
  const build = (side, dev) => (builds[`${side} ${dev}`] ??= compile(sources, name, side, dev));
  const sides = name.startsWith('auto-') ? ['auto', 'eager auto'] : ['explicit', 'eager auto'];
  const versions = sources[name].includes('// needs: React 19') ? [19] : [19, 18];
  if (sources[name].includes('// also: the canary of Next 14')) versions.push(CANARY);
  return versions.map((react) => ({ name, react, sides, build }));
});

let browser;
const servers = {};
const players = {};
const compiledInAutoMode = new Set();

beforeAll(async () => {
  browser = await launchBrowser();
  for (const react of VERSIONS) {
    servers[react] = await createServer(react);
    for (const [mode, { dev }] of Object.entries(MODES))
      players[react + mode] = await openPlayer(browser, { react, dev });
  }
});

afterAll(() => browser?.close());

function coverageProblem(run, { ownedByReact, leftToReact }) {
  const owned = run.at(-2).fibers.replaceAll('-', '').length;
  if (owned > ownedByReact) return `React owns ${owned} elements, and at most ${ownedByReact} are wanted`;
  return leftToReact || usedEngine(run) ? undefined : 'nothing was compiled';
}

async function problemsIn(mode, { name, react, sides, build }, sample) {
  async function record(side) {
    const built = build(side, MODES[mode].dev);
    const served = mode === 'hydrate' ? await servers[react].render(build(side, false)) : undefined;
    return { served, run: await players[react + mode].play({ build: built, mode, ...served }) };
  }

  const expected = await record('react');
  const problems = expected.run.flatMap(({ errors, log, recovered }) =>
    [...(sample.throws || recovered ? [] : errors), ...log.filter((line) => line.endsWith('never appeared'))].map(
      (error) => `[${mode}] the sample fails in plain React: ${error}`,
    ),
  );
  const allowances = { mayHandOver: sample.handsOver, reportsMismatch: Boolean(sample.serverProps) };
  // The package without its compiler is plain React too.
  for (const side of mode === 'client' ? [...sides, 'uncompiled'] : sides) {
    if (side === 'eager auto' && !build(side, false).hasCompiledCode) continue;
    const { served, run } = await record(side);
    const problem =
      (served && htmlDifference(expected.served, served)) ??
      runDifference(expected.run, run, allowances) ??
      (side === sides[0] ? coverageProblem(run, sample) : undefined);
    if (problem) problems.push(`[${mode}, ${side}] ${problem}`);
    if (side === 'eager auto' && usedEngine(run)) compiledInAutoMode.add(name);
  }
  return problems;
}

test.each(cases)('$name on React $react', async (testCase) => {
  const sample = servers[testCase.react].load(testCase.build('react', false));
  // Each mode has its own tab, and none may still be playing when the next sample starts.
  const results = await Promise.allSettled(Object.keys(MODES).map((mode) => problemsIn(mode, testCase, sample)));
  expect(results.flatMap(({ value, reason }) => value ?? reason.stack).join('\n')).toBe('');
});

test('auto mode found samples worth compiling', () => {
  expect(compiledInAutoMode.size).toBeGreaterThan(names.length / 4);
});
