// What can be said about a file before it is parsed.
import path from 'node:path';
import { MAY_MATTER, MENTIONS_US } from '../../compiler/source/api.ts';
import type { Settings } from '../options/settings.ts';

const extensions = ['js', 'jsx', 'mjs', 'ts', 'tsx', 'mts'];

export const sourceGlob = `*.{${extensions.join(',')}}`;
export const sourceExtension = new RegExp(`\\.(?:${extensions.join('|')})$`);

/** Matches every source that the compiler could change. Turbopack runs it too, so it must suit Rust's regex syntax. */
export function contentPattern({ auto }: Settings): RegExp {
  return auto ? new RegExp(`${MENTIONS_US.source}|${MAY_MATTER.source}`) : MENTIONS_US;
}

export function isWindowsPath(file: string): boolean {
  return /^(?:[a-z]:[\\/]|\\\\)/i.test(file);
}

export function withSlashes(file: string): string {
  return file.replaceAll('\\', '/');
}

/** The path that filters see and messages show: from the root, with forward slashes on every system. */
export function projectPath(root: string, file: string): string {
  return isWindowsPath(root) ? withSlashes(path.win32.relative(root, file)) : path.posix.relative(root, file);
}

/** The name of the installed package that holds the file. */
export function packageOf(file: string): string | undefined {
  return /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(withSlashes(file))?.[1];
}
