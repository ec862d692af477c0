// Builds a copy of the example app, so that a build or a dev server in the app's own folder is left alone.
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { outputFolder, rootFolder } from './paths.mjs';

const next = createRequire(import.meta.url).resolve('next/dist/bin/next');
const isSource = (file) => !/^(\.next|node_modules$|out$)/.test(path.basename(file));

// The type check is the same for both sides, and would make the compiler's share look smaller.
const withoutTypeCheck = `import config from './own.config.mjs';
export default { ...config, typescript: { ignoreBuildErrors: true } };`;

export async function openForNextBuild(_workload, side) {
  const folder = mkdtempSync(path.join(outputFolder, '..', 'bench-example-'));
  cpSync(path.join(rootFolder, 'example-app'), folder, { recursive: true, filter: isSource });
  const config = path.join(folder, 'next.config.mjs');
  renameSync(config, path.join(folder, 'own.config.mjs'));
  writeFileSync(config, withoutTypeCheck);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NEXT_BLOCKS: side.compiler ? '' : 'off' };
  const abort = new AbortController();
  return {
    async round() {
      rmSync(path.join(folder, '.next'), { recursive: true, force: true });
      const start = performance.now();
      await promisify(execFile)(process.execPath, [next, 'build'], { cwd: folder, env, signal: abort.signal });
      return { timings: { build: [{ seconds: (performance.now() - start) / 1000 }] } };
    },
    close() {
      abort.abort();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
