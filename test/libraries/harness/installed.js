// Says which scenes and which entries of the catalogue apply to the versions that a folder gets.
const { readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const semver = require('semver');
const { libraries } = require('../../../dist/cjs/compiler/prove/catalogue/index.js');
const { findManifest, readManifest } = require('../../../dist/cjs/compiler/prove/installed.js');
const { packageNameOf } = require('../../../dist/cjs/compiler/prove/packages.js');

const versionIn = (home, name) => readManifest(findManifest(name, path.join(home, 'package.json')))?.version;

const packageOf = (library) => packageNameOf(library.modules[0]);

const entriesIn = (home, packages) =>
  libraries.filter(
    (library) =>
      packages.includes(packageOf(library)) && semver.satisfies(versionIn(home, packageOf(library)), library.versions),
  );

/** Those that import one of `packages`, or all. A file can ask for a range of versions: `// needs: package >=9`. */
function sceneFilesIn(home, packages) {
  const folder = path.join(home, 'scenes');
  return readdirSync(folder).filter((name) => {
    const source = name.endsWith('.jsx') && readFileSync(path.join(folder, name), 'utf8');
    if (!source) return false;
    const [, needed, range] = /^\/\/ needs: (\S+) (.+)/.exec(source) ?? [];
    const imported = [...source.matchAll(/ from '(.+)'/g)].map(([, module]) => packageNameOf(module));
    const isWanted = !packages || imported.some((one) => packages.includes(one));
    return isWanted && (!needed || semver.satisfies(versionIn(home, needed), range));
  });
}

module.exports = { entriesIn, libraries, packageOf, sceneFilesIn, versionIn };
