// Finds the entries of the options that match nothing, which is mostly a misspelling. It goes by the files on disk: a
// bundler does not show those that it has cached, nor those that an entry rightly leaves out.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { toPathTest } from '../files/file-filter.ts';
import { projectPath, sourceGlob } from '../files/source-files.ts';
import { findInstalled, findWorkspace } from '../files/workspace.ts';
import { describeEntry, entriesOf, type Entry, type EntryKind } from './check-entries.ts';
import { fromJsonPattern, toCompilerOptions, type Settings } from './settings.ts';

const NAME = String.raw`[\p{ID_Continue}$]+`;
/** Where a name is declared, renamed or rendered. Not in a string, as the config itself has the entries there. */
const NAMES = new RegExp(
  String.raw`(?:\b(?:function|class|const|let|var|as)\s+|<)(${NAME}(?:\.${NAME})*)|(?<![\p{ID_Continue}$])(${NAME})(?=\s+as\s)`,
  'gu',
);
const IMPORTS = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)/g;

const NOUNS: Readonly<Record<EntryKind, string>> = { package: 'import', component: 'component', file: 'source file' };

function namesIn(text: string): string[] {
  const names = [...text.matchAll(NAMES)].flatMap(([, name, renamed]) => (name ? [name, ...name.split('.')] : renamed));
  return names.filter((name) => !/^[a-z][^.]*$/.test(name));
}

/** Gives a test of whether an entry matches something under the folder. */
function survey(folder: string, root: string): (entry: Entry) => boolean {
  const files = globSync(`**/${sourceGlob}`, { cwd: folder, absolute: true, ignore: ['**/node_modules/**'] });
  const found: Partial<Record<EntryKind, string[]>> = { file: files.map((file) => projectPath(root, file)) };
  const gather = (find: (text: string) => string[]): string[] => [
    ...new Set(files.flatMap((file) => [...new Set(find(readFileSync(file, 'utf8')))])),
  ];
  return ({ kind, pattern }) => {
    if (kind === 'file') return found.file!.some(toPathTest(pattern, root));
    if (kind === 'component') {
      found.component ??= gather(namesIn);
      return found.component.some((name) => (typeof pattern === 'string' ? name === pattern : pattern.test(name)));
    }
    found.package ??= gather((text) => Array.from(text.matchAll(IMPORTS), ([, specifier]) => specifier));
    return found.package.some((specifier) => `${specifier}/`.startsWith(`${pattern}/`));
  };
}

/** `compiled` are the files that the compiler was given, from the root. Some may lie in a linked package. */
export function describeUnmatchedEntries(settings: Settings, root: string, compiled: readonly string[]): string[] {
  const filter = { include: settings.include.map(fromJsonPattern), exclude: settings.exclude.map(fromJsonPattern) };
  let entries = entriesOf({ ...toCompilerOptions(settings), filter });
  const folders = new Set([
    root,
    ...compiled.filter((file) => file.startsWith('../')).map((file) => path.dirname(path.resolve(root, file))),
    ...settings.packages.flatMap((name) => findInstalled(name, root) ?? []),
  ]);
  for (const folder of folders) {
    if (entries.length === 0) break;
    const matches = survey(folder, root);
    entries = entries.filter((entry) => !matches(entry));
  }
  // A pattern may be there to leave out a package of the workspace, which the compiler then never saw.
  if (entries.some(({ kind }) => kind === 'file')) {
    const matches = survey(findWorkspace(root), root);
    entries = entries.filter((entry) => entry.kind !== 'file' || !matches(entry));
  }
  return entries.map((entry) => `${describeEntry(entry)} matches no ${NOUNS[entry.kind]}. Mend it or take it out.`);
}
