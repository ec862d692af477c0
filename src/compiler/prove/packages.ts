// Looks an installed package's export up in the catalogue.
import { readFileSync, statSync } from 'node:fs';
import satisfies from 'semver/functions/satisfies';
import { cached } from '../source/file.ts';
import { libraries } from './catalogue/index.ts';
import type { Library, Names } from './catalogue/library.ts';

/** An export of a published package, or a member of one. */
export interface PackageExport {
  kind: 'package';
  specifier: string;
  /** With dots for members. Empty for the whole module. */
  name: string;
  /** Absent if the package cannot be found, or is another one under an alias. */
  version?: string;
}

export const packageNameOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];

/** The package.json of the installed package that holds a file. */
export function manifestPathOf(file: string): string | undefined {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(file)?.[0];
  return folder && `${folder}package.json`;
}

const manifests = new Map<string, { changedAt: number; name?: string; version?: string }>();

export function readVersion(manifestPath: string, specifier: string): string | undefined {
  try {
    const changedAt = statSync(manifestPath).ctimeMs;
    if (manifests.get(manifestPath)?.changedAt !== changedAt) {
      const { name, version } = JSON.parse(readFileSync(manifestPath, 'utf8'));
      manifests.set(manifestPath, { changedAt, name, version });
    }
    const { name, version } = manifests.get(manifestPath)!;
    return name === packageNameOf(specifier) ? version : undefined;
  } catch {
    return undefined;
  }
}

export function isAmong(names: Names | undefined, name: string): boolean {
  return !!names?.some((entry) => (typeof entry === 'string' ? entry === name : name.search(entry) >= 0));
}

const covers = ({ versions }: Library, version: string | undefined): boolean =>
  !!version && satisfies(version, versions, { includePrerelease: true });

/** Asked several times for every tag, and semver is slow. */
const entriesByVersion = cached((version: string | undefined) =>
  cached((specifier: string): Library[] => {
    const isModule = (module: string): boolean =>
      module.endsWith('/*') ? specifier.startsWith(module.slice(0, -1)) : module === specifier;
    return libraries.filter((library) => library.modules.some(isModule) && covers(library, version));
  }),
);

export const entriesFor = ({ specifier, version }: PackageExport): Library[] => entriesByVersion(version)(specifier);

/** Whether the catalogue knows this version of the package, through any of its modules. */
export function isInCatalogue({ specifier, version }: PackageExport): boolean {
  const isInPackage = (module: string): boolean => packageNameOf(module) === packageNameOf(specifier);
  return libraries.some((library) => library.modules.some(isInPackage) && covers(library, version));
}

type NameList = { [Key in keyof Library]-?: Names extends Library[Key] ? Key : never }[keyof Library];

export function isListedAs(list: NameList, used: PackageExport): boolean {
  return entriesFor(used).some((library) => isAmong(library[list], used.name));
}

export function selectorsListedFor(used: PackageExport): string[] {
  const rules = entriesFor(used).flatMap((library) => library.unlessShown ?? []);
  return rules.flatMap(({ components, selector }) => (isAmong(components, used.name) ? selector : []));
}

export function propsListedAs(list: 'unsteadyWith' | 'renderProps', used: PackageExport): string[] {
  const rules = entriesFor(used).flatMap((library) => library[list] ?? []);
  return rules.flatMap(({ components, props }) => (isAmong(components, used.name) ? props : []));
}
