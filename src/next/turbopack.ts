import type { NextConfig } from 'next';
import { compiledEntries, millionAliases } from '../build/runtime-entries.ts';
import type { Settings } from '../build/options/settings.ts';
import { isSwitchedOff } from '../build/options/off-switch.ts';
import type { Version } from '../build/peer-versions.ts';
import { createSetup, printBuildLog, type NextSetup } from './setup.ts';
import { withConditionalRule, withGlobRule, type TurbopackConfig } from './turbopack-rules.ts';
import {
  findNextVersion,
  hasInlineConditions,
  hasTurbopackKey,
  isTurbopackRunning,
  turbopackRunsLoader,
} from './version.ts';

/**
 * An alias resolves from the app, so a workspace package finds the runtime without depending on it. Only what the
 * compiler writes has one: with an alias of `next-blocks` in its cache, Turbopack hangs once `withBlocks` is removed.
 */
const aliases = { ...Object.fromEntries(compiledEntries.map((entry) => [entry, entry])), ...millionAliases };

/** When `withBlocks` is applied twice, both hooks hear of the same build. */
const loggedBuilds = new WeakSet<object>();
let hasWarned = false;

export function configureTurbopack(config: NextConfig, settings: Settings): NextConfig {
  const version = findNextVersion();
  if (!turbopackRunsLoader(version)) {
    if (!isTurbopackRunning()) return config;
    if (settings.log && !isSwitchedOff(settings)) warnOfOldTurbopack(version);
    return withoutLoader(config, version);
  }
  if (isSwitchedOff(settings)) return withoutLoader(config, version);

  const setup = createSetup(config, settings, 'turbopack');
  const withRule = hasInlineConditions(version) ? withConditionalRule : withGlobRule;
  const turbopack = withAliases(currentTurbopackConfig(config));
  const result = { ...config, turbopack: withRule(turbopack, setup) };
  return isTurbopackRunning() ? withBuildLog(withoutExternalMillion(result), setup) : result;
}

/** Next 15 still reads `experimental.turbo`, but a key of `turbopack` hides the same key there. */
function currentTurbopackConfig({ experimental, turbopack }: NextConfig): TurbopackConfig {
  const { rules, resolveAlias } = (experimental as { turbo?: TurbopackConfig } | undefined)?.turbo ?? {};
  return { ...(rules && { rules }), ...(resolveAlias && { resolveAlias }), ...turbopack };
}

function withAliases(turbopack: TurbopackConfig): TurbopackConfig {
  return { ...turbopack, resolveAlias: { ...aliases, ...turbopack.resolveAlias } };
}

/** While Million is still installed, the Pages Router's server would load it from node_modules, in spite of the alias. */
function withoutExternalMillion(config: NextConfig): NextConfig {
  return { ...config, transpilePackages: [...new Set([...(config.transpilePackages ?? []), 'million'])] };
}

function withBuildLog(config: NextConfig, setup: NextSetup): NextConfig {
  const earlier = config.compiler?.runAfterProductionCompile;
  // Next announces this hook, so a silent build goes without, unless an inner `withBlocks` may need silencing.
  if (!setup.settings.log && !earlier) return config;
  const runAfterProductionCompile: typeof earlier = async (build) => {
    if (!loggedBuilds.has(build)) printBuildLog(setup, build.projectDir);
    loggedBuilds.add(build);
    await earlier?.(build);
  };
  return { ...config, compiler: { ...config.compiler, runAfterProductionCompile } };
}

function warnOfOldTurbopack({ major, minor }: Version): void {
  if (hasWarned) return;
  hasWarned = true;
  console.warn(
    `[next-blocks] Turbopack in Next ${major}.${minor} cannot run the compiler, so blocks run as ` +
      'plain React. Remove --turbo or --turbopack to use webpack, or upgrade to Next 15.5 or later.',
  );
}

/** Million's imports must still resolve. Turbopack can hang if an alias that one leads to has gone since its cache was written. */
function withoutLoader(given: NextConfig, version: Version): NextConfig {
  const config = isTurbopackRunning() ? withoutExternalMillion(given) : given;
  const turbopack = withAliases(currentTurbopackConfig(config));
  if (hasTurbopackKey(version)) return { ...config, turbopack };
  const experimental: NextConfig['experimental'] & { turbo?: TurbopackConfig } = { ...config.experimental };
  experimental.turbo = { ...experimental.turbo, ...turbopack };
  return { ...config, experimental };
}
