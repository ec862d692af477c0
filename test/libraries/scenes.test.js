// Plays every scene as plain React and compiled, on the real libraries, and compares the two. README.md describes a scene.
import { libraries } from '../../src/compiler/prove/catalogue/index.ts';
import { launchBrowser } from '../support/browser.mjs';
import { bundlePage, compile, sceneFiles } from './harness/build.js';

const onOtherVersions = Boolean(process.env.LIBRARIES_HOME);
const mutableState = sceneFiles.filter((name) => /^(tanstack|react-hook-form|mobx|valtio|i18next)/.test(name));

const RUNS = [
  { title: 'React 19, development', react: 19, dev: true, sides: ['plain', 'auto'], files: sceneFiles },
  { title: 'React 18', react: 18, dev: false, sides: ['plain', 'auto'], files: sceneFiles },
  // React Compiler makes some of these pages stale by itself, so it is their oracle here.
  {
    title: 'React Compiler',
    react: 19,
    dev: false,
    sides: ['React Compiler', 'auto and React Compiler'],
    files: [...mutableState, 'popup-content.jsx'],
  },
].filter(({ react, files }) => files.length > 0 && (!onOtherVersions || react === 18));

// exports.test.js covers the icon sets, and other-versions.mjs what is not pinned: Base UI's earlier name, TanStack 9
// and Material UI's Grid2.
const listed = (kind) =>
  libraries
    .filter(
      ({ modules, steady = [] }) =>
        !/^@(base-ui-components|tanstack)/.test(modules[0]) && !steady.some((name) => name.test),
    )
    .flatMap((library) =>
      (library[kind] ?? []).flatMap((entry) => entry.components ?? entry).map((name) => [library.modules[0], name]),
    )
    .filter((names) => !/Grid2/.test(names));

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

const builds = {};
const buildOf = (file, side) => (builds[`${file} ${side}`] ??= compile(file, side));

test('every popup in the scenes for it is set apart', () => {
  const code = buildOf('popup-content.jsx', 'auto').files['popup-content.jsx'];
  expect(code.match(/\.setApart\)\(/g)).toHaveLength(code.match(/\.steps = /g).length);
});

describe.each(RUNS)('$title', ({ title, react, dev, sides, files }) => {
  const checksCatalogue = title === RUNS[0].title && !onOtherVersions;
  let pages;

  beforeAll(async () => {
    const packages = files.flatMap((file) => sides.flatMap((side) => buildOf(file, side).packages));
    if (checksCatalogue) packages.push(...[...listed('steady'), ...listed('passChildren')].map(([module]) => module));
    const content = await bundlePage(packages, { react, dev });
    pages = await Promise.all(sides.map(() => browser.newPage()));
    await Promise.all(pages.map((page) => page.addScriptTag({ content })));
  });
  afterAll(() => Promise.all(pages.map((page) => page.close())));

  test.each(files)('%s shows the same page, and skips renders', async (file) => {
    const [plain, compiled] = await Promise.all(
      pages.map((page, index) => page.evaluate((build) => harness.playAll(build), buildOf(file, sides[index]))),
    );
    const failuresIn = ({ moments }) =>
      moments.flatMap(({ calls }) => calls).filter((call) => call.startsWith('uncaught'));
    // An older version lacks some components.
    const lacksComponent = (name) => onOtherVersions && /error #130/.test(failuresIn(plain[name])[0] ?? '');
    const names = Object.keys(plain).filter((name) => !lacksComponent(name));
    expect(names).not.toEqual([]);

    expect(names.flatMap((name) => failuresIn(plain[name]).map((failure) => `${name}: ${failure}`))).toEqual([]);
    for (const name of names) {
      for (const [index, moment] of plain[name].moments.entries()) {
        expect({ name, ...compiled[name].moments[index] }).toEqual({ name, ...moment });
      }
    }
    // React Compiler may have left nothing more to skip.
    const least = sides[0] === 'plain' ? 1 : 0;
    expect(
      names.filter((name) => !name.startsWith('Named') && compiled[name].skips < plain[name].skips + least),
    ).toEqual([]);
  });

  if (!checksCatalogue) return;

  const countsIn = (page, names) => page.evaluate((all) => all.map((one) => harness.countsOfExport(...one)), names);

  test('those scenes skipped every component that the catalogue calls steady', async () => {
    // Slot takes Slottable out of the tree.
    const names = listed('steady').filter(([, name]) => !name.endsWith('Slottable'));
    const [plain, compiled] = await Promise.all(pages.map((page) => countsIn(page, names)));
    expect(names.filter((_, index) => !(compiled[index]?.skipped > plain[index]?.skipped)).map(String)).toEqual([]);
  });

  test('those scenes rendered every component that the catalogue says places its children', async () => {
    const names = [...listed('passChildren'), ...listed('renderProps')];
    const counts = await countsIn(pages[1], names);
    expect(names.filter((_, index) => !counts[index]?.rendered).map(String)).toEqual([]);
  });
});
