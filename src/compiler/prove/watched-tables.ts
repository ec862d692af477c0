// An exported table may be changed by any file. If the file that is being compiled can import it, the runtime watches it.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { hasDirective } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { isExported } from './constants.ts';
import type { Written } from './definitions.ts';
import type { Imports } from './imports.ts';
import { isInCatalogue } from './packages.ts';
import type { WatchedTable } from './proof.ts';

/** A table is compared for each element that reads it, which must cost less than rendering the element. */
const MAX_CHARACTERS = 1500;

function packageFolderOf(file: string): string {
  const folder = path.dirname(file);
  return folder === file || existsSync(path.join(folder, 'package.json')) ? folder : packageFolderOf(folder);
}

/** Whether it runs wherever the entry does. One that is only reached through a 'use client' file does not. */
function runsWithEntry(imports: Imports, home: File): boolean {
  if (hasDirective(imports.entry.source.program.body, 'use client')) return true;
  const reached = new Set<unknown>([imports.entry.path]);
  for (const file of reached) {
    if (imports.textOf(file as string)?.includes('use client')) continue;
    for (const resolution of imports.resolutions) if (resolution.importer === file) reached.add(resolution.path);
  }
  return reached.has(home.path);
}

function runsAnywhere(imports: Imports, file: File): boolean {
  const requests = file.source.all('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration');
  const { body } = file.source.program;
  return (
    !hasDirective(body, 'use client') &&
    requests.every((request) => {
      if (!request.source || (request as { typeOnly?: boolean }).typeOnly) return true;
      const module = imports.open(request.source.value, file);
      return module?.kind === 'package' && isInCatalogue(module);
    })
  );
}

/** The way that the app itself imports the file, seen from the entry. */
function specifierOf(imports: Imports, home: string): string | undefined {
  const { entry, resolutions } = imports;
  const known = resolutions.find((resolution) => resolution.path === home);
  if (!known || !entry.path) return undefined;
  let { specifier } = known;
  if (specifier.startsWith('.')) {
    // Through a link, a bundler may know another package's file by another path, and would run it twice.
    if (packageFolderOf(home) !== packageFolderOf(entry.path)) return undefined;
    const relative = path.relative(path.dirname(entry.path), path.join(known.importer, '..', specifier));
    specifier = `./${relative.replaceAll('\\', '/')}`.replace(/^\.\/(?=\.\.(\/|$))/, '');
  }
  return imports.leadsTo(specifier, home) ? specifier : undefined;
}

export function findWatchedTable(imports: Imports, { file, node, binding }: Written): WatchedTable | undefined {
  if (!binding || node.span.end - node.span.start > MAX_CHARACTERS) return undefined;
  const name = binding.identifier.value;
  if (file === imports.entry) return { name };
  // A new import must not bring the browser's code into a server component.
  if (!isExported(file, binding) || !(runsWithEntry(imports, file) || runsAnywhere(imports, file))) return undefined;
  const from = specifierOf(imports, file.path!);
  return from ? { name, from } : undefined;
}
