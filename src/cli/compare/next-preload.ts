// Loaded into Next's processes with --require. It changes the config for a comparison, whatever wraps it, and keeps Next
// from rewriting the app's TypeScript setup to point to the build's folder.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import type { NextConfig } from 'next';
import { isSwitchedOff } from '../../build/options/off-switch.ts';
import { watchSettings } from '../../build/options/settings.ts';
import { forComparison, STORE_VARIABLES, storesIn } from './next-config.ts';
import { NOT_EXPORTED, NOT_WRAPPED, REFUSAL, SWITCHED_OFF } from './nothing-compiled.ts';

const distDir = process.env.NEXT_BLOCKS_DIST_DIR!;
const configNormaliser = path.join('next', 'dist', 'server', 'config-shared.js');
const lastSettings = watchSettings();

/** What is certain before the build need not wait for it. */
function checkCompiles(config: NextConfig): void {
  const settings = lastSettings();
  if (!settings) throw new Error(REFUSAL + NOT_WRAPPED);
  if (!config.webpack) throw new Error(REFUSAL + NOT_EXPORTED);
  if (isSwitchedOff({ ...settings, log: false })) throw new Error(REFUSAL + SWITCHED_OFF);
  const stores = storesIn(config).join(' and ');
  if (stores) console.warn(`[next-blocks] Set aside ${stores}, so that these builds write to no store of yours.`);
}

const modules = Module.prototype as Module & { load(file: string): void };
const { load } = modules;
modules.load = function (file) {
  if (!file.endsWith(configNormaliser)) return load.call(this, file);
  // As this file of Next's loads, it takes its defaults from them.
  for (const name of Object.keys(process.env)) if (STORE_VARIABLES.test(name)) process.env[name] = '';
  load.call(this, file);
  const original = this.exports;
  const memoryHandler = path.join(file, '../lib/cache-handlers/default.external.js');
  async function normalizeConfig(phase: string, exported: unknown): Promise<NextConfig> {
    const config = (await original.normalizeConfig(phase, exported)) ?? {};
    if (phase === 'phase-production-build' && process.env.NEXT_BLOCKS_MUST_COMPILE) checkCompiles(config);
    return forComparison(config, distDir, memoryHandler);
  }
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
