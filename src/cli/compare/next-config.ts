// The app's config as a comparison needs it: built elsewhere, served by `next start`, and tied to nothing outside.
import type { NextConfig } from 'next';

/** Each is a place that live servers may share, or code that a deployment runs. Next has had them in two places. */
const STORES = ['cacheHandler', 'cacheHandlers', 'incrementalCacheHandlerPath', 'adapterPath'];
/** `next start` serves neither an export nor a standalone build, and the assets of this build are on no CDN. */
const DEPLOYMENT = ['output', 'assetPrefix'];
/** Next has a handler of its own for these kinds of `'use cache'`. */
const BUILT_IN_KINDS = ['default', 'remote'];

/** The same settings by other means. */
export const STORE_VARIABLES = /^(NEXT_(\w+_)?CACHE_HANDLER_PATH|NEXT_ADAPTER_PATH|SUSPENSE_CACHE_URL)$/;

type Section = Record<string, unknown>;

const without = (section: Section, names: readonly string[]): Section =>
  Object.fromEntries(Object.entries(section).filter(([name]) => !names.includes(name)));

function withoutStores(section: Section, memoryHandler: string): Section {
  const ownKinds = Object.keys(without((section.cacheHandlers ?? {}) as Section, BUILT_IN_KINDS));
  const cacheHandlers = Object.fromEntries(ownKinds.map((kind) => [kind, memoryHandler]));
  return { ...without(section, STORES), ...(ownKinds.length > 0 && { cacheHandlers }) };
}

export const storesIn = (config: NextConfig): string[] =>
  STORES.filter((name) => [config, config.experimental].some((section) => (section as Section | undefined)?.[name]));

/** `memoryHandler` is the file of Next's own handler for `'use cache'`. */
export function forComparison(config: NextConfig, distDir: string, memoryHandler: string): NextConfig {
  const { webpack, experimental = {}, compiler, typescript } = config;
  // An app with a cache of its own mostly turns off the one in memory, which now stands in.
  const unwanted = storesIn(config).length > 0 ? [...DEPLOYMENT, 'cacheMaxMemorySize'] : DEPLOYMENT;
  return {
    ...withoutStores(without(config as Section, unwanted), memoryHandler),
    experimental: withoutStores(experimental as Section, memoryHandler),
    distDir,
    typescript: { ...typescript, ignoreBuildErrors: true },
    // This hook is where source maps are uploaded.
    ...(compiler && { compiler: without(compiler, ['runAfterProductionCompile']) }),
    // The app's `webpack()` may have moved webpack's cache out of `distDir`.
    ...(webpack && { webpack: (base, context) => Object.assign(webpack(base, context), { cache: false }) }),
  };
}
