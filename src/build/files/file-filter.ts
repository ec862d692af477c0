// Decides by its path whether a file is compiled.
import path from 'node:path';
import picomatch from 'picomatch';
import { fromJsonPattern, type Settings } from '../options/settings.ts';
import { isWindowsPath, packageOf, projectPath, sourceExtension, withSlashes } from './source-files.ts';

type PathTest = (file: string) => boolean;

/** When this package is linked and not installed, its files are outside node_modules. */
const ownBuild = path.join(__dirname, '..', '..', '..', path.sep);

export function createFileFilter(settings: Settings, root: string): PathTest {
  const include = settings.include.map((pattern) => toPathTest(fromJsonPattern(pattern), root));
  const exclude = settings.exclude.map((pattern) => toPathTest(fromJsonPattern(pattern), root));
  return (file) => {
    if (!sourceExtension.test(file) || file.startsWith(ownBuild)) return false;
    const relative = projectPath(root, file);
    const matches = (test: PathTest): boolean => test(relative);
    if (isForeign(relative, settings.packages) || exclude.some(matches)) return false;
    return include.length === 0 || include.some(matches);
  };
}

function isForeign(relative: string, packages: readonly string[]): boolean {
  const name = packageOf(relative);
  return name !== undefined && !packages.includes(name);
}

/** The test takes a path from the root. */
export function toPathTest(pattern: string | RegExp, root: string): PathTest {
  if (typeof pattern === 'string') return toGlobTest(pattern, root);
  // Both /^src\// and /\/src\// find a top folder, and the folders above the project never match by accident.
  return (relative) => pattern.test(relative) || pattern.test(`/${relative}`);
}

function toGlobTest(pattern: string, root: string): PathTest {
  if (/^![^(]/.test(pattern)) {
    const test = toGlobTest(pattern.slice(1), root);
    return (relative) => !test(relative);
  }
  const glob = escapeRouteFolders(toRelativeGlob(pattern, root));
  const test = picomatch(glob === '.' ? '**' : [glob, `${glob}/**`], { dot: true, windows: false });
  // `**` never matches `..`, with which the path of a workspace package starts.
  return glob.startsWith('**') ? (relative) => test(relative.replace(/^(?:\.\.\/)+/, '')) : test;
}

function toRelativeGlob(pattern: string, root: string): string {
  const glob = isWindowsPath(root) ? withSlashes(pattern) : pattern;
  const relative = isWindowsPath(glob) || glob.startsWith('/') ? projectPath(root, glob) : glob;
  return path.posix.normalize(relative).replace(/\/$/, '');
}

/** In `app/(shop)/[...slug]` the brackets are part of the names. In `*.[jt]sx` and `[A-Z]*` they are glob syntax. */
export function escapeRouteFolders(glob: string): string {
  return glob
    .split('/')
    .map((segment) => (/^[[({][^*?|\\]*$/.test(segment) ? segment.replace(/[[\]()]/g, '\\$&') : segment))
    .join('/');
}
