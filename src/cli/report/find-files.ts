import { statSync } from 'node:fs';
import path from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { createFileFilter, escapeRouteFolders } from '../../build/files/file-filter.ts';
import { sourceExtension, sourceGlob, withSlashes } from '../../build/files/source-files.ts';
import { UsageError } from '../usage.ts';
import type { ImportGraph } from './import-graph.ts';
import type { Project } from './project.ts';

const dependencies = '**/node_modules/**';
// Deeper down, `build` and `out` may well be routes.
const buildOutput = ['**/dist/**', 'build/**', 'out/**', 'coverage/**'];
const neverBuilt = ['**/__tests__/**', '**/*.{test,spec,stories}.*'];
const declarations = /\.d\.m?ts$/;

/** The source files under the given paths, or with none given, those that a build reaches: absolute, sorted, each once. */
export function findFiles(
  paths: readonly string[],
  cwd: string,
  { settings, root, folder }: Project,
  graph?: ImportGraph,
): string[] {
  const accepts = createFileFilter(settings, root);
  const found =
    graph && paths.length === 0 && cwd === folder
      ? [...graph.onServer, ...graph.inBrowser]
      : (paths.length > 0 ? paths : ['.']).flatMap((given) => expand(given, cwd));
  const files = new Set(found.map((file) => path.resolve(file)));
  return [...files].filter((file) => accepts(file) && !declarations.test(file)).toSorted();
}

function expand(given: string, root: string): string[] {
  const resolved = path.resolve(root, given);
  // A path that exists is never a glob: `app/[id]` is a folder.
  const stats = statSync(resolved, { throwIfNoEntry: false });
  if (stats?.isDirectory()) {
    return globSync(`**/${sourceGlob}`, {
      cwd: resolved,
      absolute: true,
      ignore: [dependencies, ...buildOutput, ...neverBuilt],
    });
  }
  if (stats) {
    if (!sourceExtension.test(resolved)) throw new UsageError(`"${given}" is not a source file (${sourceGlob}).`);
    return [resolved];
  }
  const globs = isDynamicPattern(given)
    ? [escapeRouteFolders(path.sep === '/' ? given : withSlashes(given)), given]
    : [];
  // Names come first: `app/(shop)/**` and `app/[id]/*` are far more often routes than a group and a class.
  const found = globs
    .map((glob) => globSync(glob, { cwd: root, absolute: true, ignore: [dependencies] }))
    .find((files) => files.some((file) => sourceExtension.test(file)));
  if (!found) throw new UsageError(`No file or folder matches "${given}".`);
  return found;
}
