// Plays the scenes on each set in other-versions.json, which backs the catalogue's ranges. Needs the npm registry.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));
const root = path.join(here, '../..');
const sets = JSON.parse(readFileSync(path.join(here, 'other-versions.json'), 'utf8'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sets);
const run = (command, options) => spawnSync(command, { shell: true, stdio: 'inherit', ...options }).status === 0;

function copyScenes(folder, dependencies) {
  rmSync(folder, { recursive: true, force: true });
  cpSync(path.join(here, 'scenes'), folder, { recursive: true });
  if (!dependencies['@base-ui-components/react']) return;
  for (const name of readdirSync(folder).filter((file) => file.endsWith('.jsx'))) {
    const file = path.join(folder, name);
    writeFileSync(file, readFileSync(file, 'utf8').replaceAll('@base-ui/', '@base-ui-components/'));
  }
}

for (const name of chosen) {
  if (!sets[name]) throw new Error(`There is no set "${name}". Choose from: ${Object.keys(sets).join(', ')}.`);
  // Inside the repository, so that whatever a set does not name is the pinned version.
  const home = path.join(root, '.scratch/library-versions', name);
  mkdirSync(home, { recursive: true });
  writeFileSync(path.join(home, 'package.json'), JSON.stringify({ private: true, dependencies: sets[name] }));
  copyScenes(path.join(home, 'scenes'), sets[name]);
  const passed =
    run('npm install --legacy-peer-deps --omit=optional --ignore-scripts --no-audit --no-fund', { cwd: home }) &&
    run('npx jest test/libraries/scenes', { cwd: root, env: { ...process.env, LIBRARIES_HOME: home } });
  if (!passed) process.exitCode = 1;
}
