// Plays scenes on two sides, and says what is wrong with the second. Each finding is a line of text.
const { isDeepStrictEqual } = require('node:util');
const { DOM_EVENTS } = require('../../../dist/cjs/compiler/prove/catalogue/library.js');
const { bundlePage, compile } = require('./build.js');

const MISSING_COMPONENT = /error #130|Element type is invalid/;

/** A little of both values, from where they begin to differ. */
function describeDifference(expected, actual) {
  const [one, other] = [expected, actual].map((value) => JSON.stringify(value) ?? '');
  const start = Math.max(0, [...one].findIndex((letter, index) => letter !== other[index]) - 100);
  return `\n  plain:    ${one.slice(start, start + 300)}\n  compiled: ${other.slice(start, start + 300)}`;
}

const failureIn = ({ moments }) => moments.flatMap(({ calls }) => calls).find((call) => call.startsWith('uncaught'));

function compareScene(name, plain, compiled, mustSkip) {
  if (failureIn(plain)) return `${name} fails as plain React: ${failureIn(plain)}`;
  const index = plain.moments.findIndex((moment, at) => !isDeepStrictEqual(moment, compiled.moments[at]));
  const moment = plain.moments[index];
  if (moment) return `${name} differs after "${moment.after}":${describeDifference(moment, compiled.moments[index])}`;
  return mustSkip && !name.startsWith('Unsteady') && compiled.skips <= plain.skips ? `${name} skips nothing` : [];
}

/** Each export that an entry names, with what the scenes have to do to it. exports.test.js covers the patterns. */
function claimsOf(library) {
  const { modules, steady = [], passChildren = [], unlessShown = [], renderProps = [] } = library;
  const rules = [library.handlers, library.newestHandlers, renderProps].flatMap((list) => list ?? []);
  const names = [...steady, ...passChildren, ...renderProps.flatMap(({ components }) => components)];
  const isIn = (name) => (rule) => rule.components.includes(name);
  return names
    .filter((name) => typeof name === 'string' && !modules[0].endsWith('*'))
    .map((name) => ({
      module: modules[0],
      name,
      mustBeSkipped: steady.includes(name) && !unlessShown.some(isIn(name)),
      props: rules.filter(isIn(name)).flatMap(({ props }) => props.filter((prop) => prop !== DOM_EVENTS)),
    }));
}

function checkClaim({ module, name, mustBeSkipped, props }, plain, compiled) {
  const subject = `${name} of ${module}`;
  if (!plain) return `${subject} does not exist`;
  if (plain.isMemo) return `${subject} is in memo(), which compares its children`;
  if (!plain.rendered) return `${subject} is in no scene`;
  if (mustBeSkipped && compiled.skipped <= plain.skipped) return `${subject} is never skipped`;
  return props.filter((prop) => !plain.props.includes(prop)).map((prop) => `${subject} is never given ${prop}`);
}

/** `entries` are those whose claims will be checked. With `mayLackParts`, a scene with a missing component is let off. */
async function openSides(browser, { home, files, entries = [], sides = ['plain', 'auto'], mayLackParts, ...run }) {
  const builds = new Map(files.map((file) => [file, sides.map((side) => compile(home, file, side))]));
  const claims = entries.flatMap(claimsOf);
  const packages = [...builds.values()].flat().flatMap((build) => build.packages);
  const content = await bundlePage(home, [...packages, ...claims.map(({ module }) => module)], run);
  const pages = await Promise.all(sides.map(() => browser.newPage()));
  await Promise.all(pages.map((page) => page.addScriptTag({ content })));
  const onBoth = (script, argumentFor) =>
    Promise.all(pages.map((page, side) => page.evaluate(script, argumentFor(side))));

  return {
    async findDifferences(file) {
      const optionsFor = (side) => ({ build: builds.get(file)[side], inForm: run.inForm });
      const [plain, compiled] = await onBoth((options) => harness.playAll(options), optionsFor);
      const isLetOff = (name) => mayLackParts && MISSING_COMPONENT.test(failureIn(plain[name]) ?? '');
      const names = Object.keys(plain).filter((name) => !isLetOff(name));
      if (!names.length) return [`${file} has no scene that plays`];
      // React Compiler may have left nothing more to skip.
      return names.flatMap((name) => compareScene(name, plain[name], compiled[name], sides[0] === 'plain'));
    },

    /** Call once every file has been played. */
    async findUntested() {
      const lookUp = (all) => all.map(({ module, name }) => harness.usesOfExport(module, name));
      const [plain, compiled] = await onBoth(lookUp, () => claims);
      return claims.flatMap((claim, at) =>
        mayLackParts && !plain[at] ? [] : checkClaim(claim, plain[at], compiled[at]),
      );
    },

    close: () => Promise.all(pages.map((page) => page.close())),
  };
}

module.exports = { openSides };
