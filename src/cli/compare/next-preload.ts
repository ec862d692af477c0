// Loaded into Next's processes with --require. It sends the build to a folder of its own, whatever wraps the config,
// and keeps Next from rewriting the app's TypeScript setup to point there.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import type { NextConfig } from 'next';

const distDir = process.env.NEXT_BLOCKS_DIST_DIR!;
const configNormaliser = path.join('next', 'dist', 'server', 'config-shared.js');
const ownWrapper = path.join('dist', 'cjs', 'next', 'turbopack-rules.js');

function forComparison(config: NextConfig): NextConfig {
  if (!Object.keys(require.cache).some((file) => file.endsWith(ownWrapper))) {
    throw new Error(
      '[next-blocks] The Next config does not use withBlocks, so there is nothing to compare. ' +
        "Import it from 'next-blocks/next', and export withBlocks(nextConfig, { auto: true }).",
    );
  }
  // `next start` serves neither an export nor a standalone build, and the assets of this build are on no CDN.
  const { output: _output, assetPrefix: _assetPrefix, ...rest } = config ?? {};
  return { ...rest, distDir, typescript: { ...rest.typescript, ignoreBuildErrors: true } };
}

const modules = Module.prototype as Module & { load(file: string): void };
const { load } = modules;
modules.load = function (file) {
  load.call(this, file);
  if (!file.endsWith(configNormaliser)) return;
  const original = this.exports;
  const normalizeConfig = async (...args: unknown[]): Promise<NextConfig> =>
    forComparison(await original.normalizeConfig(...args));
  this.exports = Object.create(original, { normalizeConfig: { value: normalizeConfig, enumerable: true } });
};

/** Next reads back a tsconfig.json that it has just created, so that write must go through. */
function isAppsSetup(file: unknown): boolean {
  if (typeof file !== 'string' || path.resolve(file).startsWith(path.resolve(distDir))) return false;
  const name = path.basename(file);
  return name === 'next-env.d.ts' || (/^tsconfig.*\.json$/.test(name) && fs.existsSync(file));
}

const { writeFileSync } = fs;
const { writeFile } = fs.promises;
fs.writeFileSync = (file, ...rest) => (isAppsSetup(file) ? undefined : writeFileSync(file, ...rest));
fs.promises.writeFile = async (file, ...rest) => (isAppsSetup(file) ? undefined : writeFile(file, ...rest));
