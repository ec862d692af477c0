// Runs this folder's tests on each supported Next and bundler. Arguments choose cases by the start of their names.
import { spawnSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../example/support/processes.mjs';
import { makeTemporaryFolder, pack } from '../installs/install.mjs';

const NEXT_15 = { next: '15.5', react: '19', 'react-dom': '19' };
const CASES = {
  '16-webpack': { bundler: 'webpack' },
  '16-cache-components': { bundler: 'turbopack', hasCacheComponents: true },
  '15-turbopack': { bundler: 'turbopack', dependencies: NEXT_15 },
  '15-webpack': { bundler: 'webpack', dependencies: NEXT_15 },
  '14-webpack': { bundler: 'webpack', dependencies: { next: '14.2', react: '18', 'react-dom': '18' } },
};

const repository = fileURLToPath(new URL('../..', import.meta.url));
const chosen = process.argv.slice(2);
const names = Object.keys(CASES).filter((name) => !chosen.length || chosen.some((start) => name.startsWith(start)));
if (!names.length) {
  console.error(`No case starts with ${chosen.join(' or ')}. The cases are ${Object.keys(CASES).join(', ')}.`);
  process.exit(2);
}

async function install(folder, dependencies) {
  const manifest = { private: true, dependencies: { ...dependencies, 'next-blocks': await pack(repository, folder) } };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
  await run(['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'], folder);
}

for (const name of names) {
  const { bundler, hasCacheComponents, dependencies } = CASES[name];
  const folder = dependencies && makeTemporaryFolder();
  try {
    console.log(name);
    if (folder) await install(folder, dependencies);
    const env = {
      ...process.env,
      SERVER_LISTS_PROJECT: folder,
      SERVER_LISTS_BUNDLER: bundler,
      SERVER_LISTS_CACHE_COMPONENTS: hasCacheComponents,
    };
    const jest = [
      'node_modules/jest/bin/jest.js',
      '--runInBand',
      `test/server-lists/${folder ? '(next|runtime)' : 'next'}`,
    ];
    if (spawnSync(process.execPath, jest, { cwd: repository, env, stdio: 'inherit' }).status !== 0)
      process.exitCode = 1;
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}
