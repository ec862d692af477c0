// The loader's rule, in each syntax that Turbopack has had. Rules run in order, so ours sees the file as saved.
import type { NextConfig } from 'next';
import { contentPattern, sourceExtension, sourceGlob } from '../build/files/source-files.ts';
import { loaderPath, usesLoader, type Setup } from '../webpack-loader/rule.ts';

export type TurbopackConfig = NonNullable<NextConfig['turbopack']>;

const loadersFor = (setup: Setup): { loader: string; options: { setup: Setup } }[] => [
  { loader: loaderPath, options: { setup } },
];

export function withInlineCondition(turbopack: TurbopackConfig, setup: Setup): TurbopackConfig {
  const { [sourceGlob]: onSameGlob = [], ...others } = turbopack.rules ?? {};
  const kept = [onSameGlob].flat().filter((item) => !usesLoader((item as { loaders?: unknown }).loaders));
  const rule = {
    // Packages under `transpilePackages` are not foreign.
    condition: { all: [{ not: 'foreign' as const }, { content: contentPattern(setup.settings) }] },
    loaders: loadersFor(setup),
  };
  return { ...turbopack, rules: { [sourceGlob]: [rule, ...kept], ...others } };
}

export function withNamedCondition(turbopack: TurbopackConfig & { conditions?: object }, setup: Setup): object {
  const name = '#next-blocks';
  const { [name]: _earlier, ...others } = turbopack.rules ?? {};
  return {
    ...turbopack,
    conditions: { ...turbopack.conditions, [name]: { path: sourceExtension, content: contentPattern(setup.settings) } },
    rules: { [name]: { foreign: false, default: { loaders: loadersFor(setup) } }, ...others },
  };
}
