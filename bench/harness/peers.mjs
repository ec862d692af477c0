import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { benchFolder, rootFolder } from './paths.mjs';

const manifestIn = (...folder) => {
  const file = path.join(...folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined;
};
const installedVersion = (folder, name) => manifestIn(folder, 'node_modules', name)?.version;
const peers = manifestIn(benchFolder).dependencies;

export function installPeers() {
  if (Object.entries(peers).every(([name, version]) => installedVersion(benchFolder, name) === version)) return;
  console.error('Installing the libraries that the benchmark compares with…');
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: benchFolder, stdio: 'inherit' });
}

export function packageVersions() {
  const fromRoot = ['react', 'next', 'babel-plugin-react-compiler'].map((name) => [
    name,
    installedVersion(rootFolder, name),
  ]);
  return { 'next-blocks': manifestIn(rootFolder).version, ...Object.fromEntries(fromRoot), ...peers };
}
