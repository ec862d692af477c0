// Where a project keeps Next's routes, if it is a Next app at all.
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { findRoutesFolder } from '../../compiler/survey/next-routes.ts';
import type { TransformOptions } from '../../compiler/types.ts';
import type { Settings } from '../options/settings.ts';
import { projectPath } from './source-files.ts';

export function findNextConfig(root: string): string | undefined {
  return ['js', 'mjs', 'ts', 'mts']
    .map((extension) => path.join(root, `next.config.${extension}`))
    .find((file) => existsSync(file));
}

export function findNextRoutes({ next }: Settings, root: string): TransformOptions['nextRoutes'] {
  if (!next && !findNextConfig(root)) return false;
  return { pageExtensions: next?.pageExtensions, folder: projectPath(root, findRoutesFolder(root)) };
}

/** Undefined where it takes some components only, or a Babel config may add it: the compiler then looks whether it is installed. */
export function usesReactCompiler({ next }: Settings, root: string): boolean | undefined {
  const hasBabelConfig = (): boolean => readdirSync(root).some((name) => /^(\.babelrc|babel\.config)/.test(name));
  return next?.hasReactCompiler === false && hasBabelConfig() ? undefined : next?.hasReactCompiler;
}
