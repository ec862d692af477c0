// Joins the loader and the end of a Next build through a journal in Next's cache folder.
import type { NextConfig } from 'next';
import { BuildLog } from '../build/log/build-log.ts';
import type { Settings } from '../build/options/settings.ts';
import { buildHash } from '../webpack-loader/hash.ts';
import { Journal } from '../webpack-loader/journal.ts';
import type { Setup } from '../webpack-loader/rule.ts';

export type NextSetup = Setup & { journal: string };

export function createSetup(config: NextConfig, settings: Settings, bundler: 'turbopack' | 'webpack'): NextSetup {
  const hash = buildHash(settings);
  // In a static export, `distDir` is the folder that gets published.
  const ownDistDir = config.output === 'export' ? '.next' : (config.distDir ?? '.next');
  // `next-blocks compare` builds elsewhere.
  const distDir = process.env.NEXT_BLOCKS_DIST_DIR ?? ownDistDir;
  const journal = `${distDir}/cache/next-blocks/${bundler}-${hash}`;
  return { settings, hash, journal, getsOnlyTranspiled: bundler === 'turbopack' };
}

export function printBuildLog({ settings, journal }: NextSetup, projectDir: string): void {
  new BuildLog(settings, console).printBuild(new Journal(projectDir, journal, false).read(), projectDir);
}

export function withNextSettings(settings: Settings, config: NextConfig): Settings {
  const { transpilePackages = [], pageExtensions, reactCompiler, experimental, typescript } = config;
  // Next 15 has it under `experimental`.
  const compiler = reactCompiler ?? (experimental as NextConfig | undefined)?.reactCompiler;
  const isForSomeOnly = typeof compiler === 'object' && compiler?.compilationMode === 'annotation';
  return {
    ...settings,
    packages: [...transpilePackages],
    ...(config.compiler?.emotion && { jsxImportSource: '@emotion/react' }),
    next: {
      ...(!isForSomeOnly && { hasReactCompiler: Boolean(compiler) }),
      ...(pageExtensions && { pageExtensions: [...pageExtensions] }),
      ...(typescript?.tsconfigPath && { tsconfigPath: typescript.tsconfigPath }),
    },
  };
}
