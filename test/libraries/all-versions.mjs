// Plays the scenes on each minor version of each range in the catalogue. It needs the npm registry, so it is not in CI.
// Arguments choose the packages whose names contain one of them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import semver from 'semver';
import { launchBrowser } from '../support/browser.mjs';
import { findImpure } from './harness/functions.js';
import { entriesIn, libraries, packageOf, sceneFilesIn, versionIn } from './harness/installed.js';
import { openSides } from './harness/play.js';

const here = fileURLToPath(new URL('.', import.meta.url));
// Inside the repository, so that whatever a round does not install is the pinned version.
const scratch = path.join(here, '../../.scratch/library-versions');

const npm = (command, cwd) => execSync(`npm ${command} --loglevel=error`, { cwd, encoding: 'utf8', maxBuffer: 1e8 });
const newestOfEach = (versions, groupOf) => [...new Map(versions.map((one) => [groupOf(one), one])).values()];

/** The oldest, and the newest of each minor version. Of a sampled range, one in the middle and the newest of each major. */
function versionsToTest(name) {
  const { versions: range } = libraries.find((library) => packageOf(library) === name);
  const published = JSON.parse(npm(`view ${name} versions --json`));
  const all = semver.sort(published.filter((version) => semver.satisfies(version, range)));
  const minors = newestOfEach(all, (version) => `${semver.major(version)}.${semver.minor(version)}`);
  const chosen = range.includes(' - ') ? minors : [minors[minors.length >> 1], ...newestOfEach(all, semver.major)];
  return semver.sort([...new Set([all[0], ...chosen])]);
}

/** Each round installs the next version of every package that has one left. */
function planRounds(names) {
  const lists = names.map((name) => versionsToTest(name).map((version) => [name, version]));
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, at) => Object.fromEntries(lists.flatMap((list) => list.slice(at, at + 1))));
}

/** A scene imports Radix from its single packages. With `radix-ui`, its copy takes the same names from there. */
function copyScenes(home, usesUmbrella) {
  const folder = path.join(home, 'scenes');
  rmSync(folder, { recursive: true, force: true });
  cpSync(path.join(here, 'scenes'), folder, { recursive: true });
  for (const name of usesUmbrella ? readdirSync(folder).filter((file) => file.startsWith('radix-')) : []) {
    const source = readFileSync(path.join(folder, name), 'utf8');
    writeFileSync(
      path.join(folder, name),
      source.replace(/\* as (\w+) from '@radix-ui\/.+'/g, "{ $1 } from 'radix-ui'"),
    );
  }
}

/** Older versions of Framer Motion do not load with the newest motion-dom that they accept. */
function motionDomFor(version) {
  const range = version && npm(`view framer-motion@${version} dependencies.motion-dom`).trim();
  return range ? { 'motion-dom': semver.minVersion(range).version } : {};
}

function install(home, wanted) {
  const dependencies = { ...wanted, ...motionDomFor(wanted['framer-motion']) };
  const isThere = ([name, version]) =>
    existsSync(path.join(home, 'node_modules', name)) && versionIn(home, name) === version;
  mkdirSync(home, { recursive: true });
  writeFileSync(path.join(home, 'package.json'), JSON.stringify({ private: true, dependencies }));
  if (Object.entries(dependencies).every(isThere)) return;
  npm('install --legacy-peer-deps --omit=optional --ignore-scripts --no-audit --no-fund --no-package-lock', home);
}

function predatesReact19(home, name) {
  const { peerDependencies } = JSON.parse(readFileSync(path.join(home, 'node_modules', name, 'package.json'), 'utf8'));
  return !semver.satisfies('19.1.0', peerDependencies?.react ?? '*');
}

async function findFaults(browser, home, names) {
  const entries = entriesIn(home, names);
  const faults = entries.flatMap((entry) => findImpure(createRequire(path.join(home, 'package.json')), entry));
  const older = names.filter((name) => predatesReact19(home, name));
  const runs = [
    { react: 19, files: sceneFilesIn(home, names), entries },
    { react: 18, files: sceneFilesIn(home, older) },
  ];
  for (const run of runs.filter(({ files }) => files.length)) {
    const sides = await openSides(browser, { home, inForm: true, mayLackParts: true, ...run });
    for (const file of run.files) {
      faults.push(...(await sides.findDifferences(file)).map((one) => `React ${run.react}, ${file}: ${one}`));
    }
    faults.push(...(await sides.findUntested()));
    await sides.close();
  }
  return faults;
}

const parts = process.argv.slice(2);
const claimsAnything = ({ modules: _modules, versions: _versions, ...claims }) => Object.keys(claims).length > 0;
const packages = [...new Set(libraries.filter(claimsAnything).map(packageOf))].filter(
  (name) => !parts.length || parts.some((part) => name.includes(part)),
);
if (!packages.length) throw new Error(`The name of no package in the catalogue contains ${parts.join(' or ')}.`);

// `radix-ui` brings its own versions of the single packages, so it has rounds of its own.
const rounds = [
  ...planRounds(packages.filter((name) => name === 'radix-ui')),
  ...planRounds(packages.filter((name) => name !== 'radix-ui')),
];

const browser = await launchBrowser();
for (const dependencies of rounds) {
  const title = Object.entries(dependencies).map((pair) => pair.join('@'));
  const home = path.join(scratch, title[0].replace('/', '+'));
  install(home, dependencies);
  copyScenes(home, 'radix-ui' in dependencies);
  const faults = await findFaults(browser, home, Object.keys(dependencies)).catch((error) => [error.message]);
  console.log([`${faults.length ? 'FAIL' : 'ok  '} ${title.join(' ')}`, ...faults].join('\n  '));
  if (faults.length) process.exitCode = 1;
}
await browser.close();
