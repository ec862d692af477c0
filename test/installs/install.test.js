import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';
import manifest from '../../package.json';
import { packageNameOf } from '../../src/compiler/prove/packages.ts';
import { run } from '../example/support/processes.mjs';
import { launchBrowser } from '../support/browser.mjs';
import { nameOf, REPRESENTATIVE } from './cases.mjs';
import { checkInstall, makeTemporaryFolder, pack } from './install.mjs';

const repository = path.join(__dirname, '../..');
const folder = makeTemporaryFolder();
const runTool = (...command) => run(['npx', '--no', '--', ...command], repository, { NO_COLOR: '1' });
let tarball;

beforeAll(async () => (tarball = await pack(repository, folder)));
afterAll(() => rmSync(folder, { recursive: true }));

test('publint finds no error or warning', async () => {
  expect(await runTool('publint', 'run', tarball, '--strict', '--level', 'warning')).toContain('All good');
});

test('npm installs it beside prereleases of every peer', async () => {
  const app = path.join(folder, 'prereleases');
  const peers = {
    next: '16.2.1-canary.34',
    react: '19.0.0-rc-66855b96-20241106',
    vite: '9.0.0-beta.1',
    webpack: '5.200.0-rc.1',
  };
  const dependencies = { 'next-blocks': `file:${tarball}` };
  const write = (name, content) => {
    mkdirSync(path.join(app, name), { recursive: true });
    writeFileSync(path.join(app, name, 'package.json'), JSON.stringify(content));
  };
  // npm looks only at their versions, and not even at those if they are folders.
  for (const [name, version] of Object.entries({ ...peers, 'react-dom': peers.react })) {
    write(name, { name, version });
    dependencies[name] = `file:${await pack(path.join(app, name), app)}`;
  }
  write('.', { private: true, dependencies });
  const install = ['npm', 'install', '--package-lock-only', '--prefer-offline', '--no-audit', '--no-fund'];
  expect(await run(install, app)).not.toContain('ERESOLVE');
});

test('its options are checked under --legacy-peer-deps, beside the old ajv that ESLint brings', async () => {
  const app = path.join(folder, 'legacy-peers');
  mkdirSync(app);
  const dependencies = { ajv: '6.12.6', 'next-blocks': `file:${tarball}` };
  writeFileSync(path.join(app, 'package.json'), JSON.stringify({ private: true, dependencies }));
  await run(['npm', 'install', '--legacy-peer-deps', '--prefer-offline', '--no-audit', '--no-fund'], app);
  const script =
    "try { require('next-blocks/next').withBlocks({}, { atuo: true }) } catch (error) { console.log(error.message) }";
  expect(await run(['node', '-e', script], app)).toContain("unknown property 'atuo'");
});

test('it loads only packages that every package manager installs', () => {
  const dist = path.join(repository, 'dist/cjs');
  const { metafile } = buildSync({
    entryPoints: readdirSync(dist, { recursive: true }).flatMap((file) =>
      file.endsWith('.js') ? path.join(dist, file) : [],
    ),
    outdir: folder,
    bundle: true,
    external: ['*'],
    platform: 'node',
    write: false,
    metafile: true,
  });
  const loaded = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports.map((entry) => entry.path))
    .filter((name) => !name.startsWith('.') && !isBuiltin(name))
    .map(packageNameOf);
  // pnpm leaves `bundleDependencies` out of a package that it builds from git.
  const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(
    (name) => !manifest.bundleDependencies?.includes(name),
  );
  expect(loaded).toContain('@swc/core');
  expect(loaded.filter((name) => name !== manifest.name && !installed.includes(name))).toEqual([]);
});

test('the types resolve under every module resolution', async () => {
  expect(await runTool('attw', tarball, '--no-definitely-typed')).toContain('No problems found');
});

test(`a new app has its blocks compiled: ${nameOf(REPRESENTATIVE)}`, async () => {
  const browser = await launchBrowser();
  try {
    await checkInstall(REPRESENTATIVE, { repository, tarball, browser });
  } finally {
    await browser.close();
  }
}, 480_000);
