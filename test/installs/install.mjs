// Installs next-blocks as a user would, outside the checkout, and proves in a browser that blocks are compiled.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { checkScores } from '../example/support/check-scores.mjs';
import { nextBuild, nextStart } from '../example/support/next.mjs';
import { run } from '../example/support/processes.mjs';
import { writeProject } from './write-project.mjs';

const INSTALL = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'],
  // pnpm 11 needs Node 22.
  pnpm: ['npx', '--yes', 'pnpm@10.34.10', 'install', '--prefer-offline'],
};

export const makeTemporaryFolder = () => realpathSync(mkdtempSync(path.join(tmpdir(), 'next-blocks-install-')));

/** Packs dist/ as it stands, and returns the tarball's path. */
export async function pack(repository, folder) {
  const output = await run(['npm', 'pack', '--ignore-scripts', '--pack-destination', folder], repository);
  return path.join(folder, output.trim().split('\n').at(-1));
}

async function gitUrl(repository) {
  const commit = await run(['git', 'rev-parse', 'HEAD'], repository);
  return `git+${pathToFileURL(repository)}#${commit.trim()}`;
}

/** Rejects when a step fails. An install from git takes the last commit, not the working tree. */
export async function checkInstall(install, { repository, tarball, browser }) {
  const root = makeTemporaryFolder();
  try {
    const app = writeProject(root, install, {
      fixture: path.join(repository, 'test/example/fixtures/small-app'),
      specifier: install.from === 'git' ? await gitUrl(repository) : `file:${tarball}`,
    });
    await run(INSTALL[install.manager], root);
    for (const bundler of install.bundlers) {
      rmSync(path.join(app, '.next'), { recursive: true, force: true });
      await nextBuild(app, bundler);
      const server = await nextStart(app);
      try {
        for (const address of ['/', '/classic']) await checkScores(browser, server.url + address);
      } catch (cause) {
        throw new Error(`Built with ${bundler}: ${cause.message}\n${server.output()}`, { cause });
      } finally {
        await server.stop();
      }
    }
  } finally {
    rmSync(root, { recursive: true, force: true });
  }
}
