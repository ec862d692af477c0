// How BlocksPlugin and withBlocks register the loader.
import path from 'node:path';
import type { ModuleOptions, RuleSetRule } from 'webpack';
import type { Settings } from '../build/options/settings.ts';
import { sourceExtension } from '../build/files/source-files.ts';

type Rules = NonNullable<ModuleOptions['rules']>;

/** What the loader gets in place of the user's options, which were checked at start-up. */
export type Setup = {
  settings: Settings;
  hash: string;
  /** Where reports go, from the project's root. Without it they stay on webpack's modules, for BlocksPlugin. */
  journal?: string;
  /** Turbopack follows the final `transpilePackages`, to which a wrapper around `withBlocks` may have added. */
  getsOnlyTranspiled?: boolean;
};

export const loaderPath = path.join(__dirname, 'loader.js');

/** The rules with ours in place of any that we added before. It is the last `pre` rule, so it sees the file as saved. */
export function withLoaderRule(rules: Rules, setup: Setup): Rules {
  const rule: RuleSetRule = {
    test: sourceExtension,
    enforce: 'pre',
    // webpack's cache knows a loader's options by `ident` alone.
    use: [{ loader: loaderPath, ident: `next-blocks-${setup.hash}`, options: { setup } }],
  };
  return [...rules.filter((other) => !(other && other !== '...' && usesLoader(other.use))), rule];
}

export function usesLoader(loaders: unknown): boolean {
  return Array.isArray(loaders) && loaders.length === 1 && loaders[0]?.loader === loaderPath;
}
