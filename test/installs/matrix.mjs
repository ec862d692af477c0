// Runs every install case, or those whose name has all the given words: `node test/installs/matrix.mjs pnpm next@15`.
import { rmSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../example/support/processes.mjs';
import { launchBrowser } from '../support/browser.mjs';
import { CASES, nameOf } from './cases.mjs';
import { checkInstall, makeTemporaryFolder, pack } from './install.mjs';

const words = process.argv.slice(2);
const chosen = CASES.filter((install) => words.every((word) => nameOf(install).split(' ').includes(word)));
if (chosen.length === 0) {
  console.error(`No case has the words "${words.join(' ')}". The cases are:\n${CASES.map(nameOf).join('\n')}`);
  process.exit(1);
}

const repository = path.resolve(fileURLToPath(import.meta.url), '../../..');
await run(['npm', 'run', 'build'], repository);
const browser = await launchBrowser();
const folder = makeTemporaryFolder();
try {
  const tarball = await pack(repository, folder);
  for (const [index, install] of chosen.entries()) {
    process.stdout.write(`[${index + 1}/${chosen.length}] ${nameOf(install)} … `);
    try {
      await checkInstall(install, { repository, tarball, browser });
      console.log('ok');
    } catch (error) {
      process.exitCode = 1;
      console.log(`FAILED\n${error.message}`);
    }
  }
} finally {
  await browser.close();
  rmSync(folder, { recursive: true });
}
