// Looks an installed package's export up in the catalogue.
import path from 'node:path';
import satisfies from 'semver/functions/satisfies';
import { cached } from '../source/file.ts';
import { libraries } from './catalogue/index.ts';
import type { Library, Names } from './catalogue/library.ts';
import { findManifest, readManifest } from './installed.ts';
import { findPatched } from './patches.ts';

/** An export of a published package, or a member of one. */
export interface PackageExport {
  kind: 'package';
  specifier: string;
  /** With dots for members. Empty for the whole module. */
  name: string;
  /** Absent if the package cannot be found, is another one under an alias, or is patched. */
  version?: string;
}

export const packageNameOf = (specifier: string): string => /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];

/** The package.json of the installed package that holds a file. */
export function manifestPathOf(file: string): string | undefined {
  const folder = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+[\\/]/.exec(file)?.[0];
  return folder && `${folder}package.json`;
}

const entriesByPackage = cached((name: string): Library[] =>
  libraries.filter(({ modules }) => packageNameOf(modules[0]) === name),
);

/** Undefined if it says nothing about the code: the package is another one under an alias, or is patched. */
export function readVersion(manifestPath: string, specifier: string): string | undefined {
  const { name, version } = readManifest(manifestPath) ?? {};
  if (name !== packageNameOf(specifier)) return undefined;
  return entriesByPackage(name).length && findPatched(name, manifestPath) ? undefined : version;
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
  return entriesByPackage(packageNameOf(specifier)).some((library) => covers(library, version));
}

export interface UntrustedPackage {
  name: string;
  version: string;
  /** The range that the catalogue holds for. */
  tested: string;
  /** The package itself or one that it depends on. Absent if it is the version that is outside the range. */
  patched?: string;
}

/** The dependencies of a project that are in the catalogue, but not as they are installed. */
export function findUntrustedPackages(projectFolder: string): UntrustedPackage[] {
  const projectManifest = path.resolve(projectFolder, 'package.json');
  const { dependencies, devDependencies } = readManifest(projectManifest) ?? {};
  return Object.keys({ ...dependencies, ...devDependencies }).flatMap((name) => {
    const entries = entriesByPackage(name);
    const manifestPath = entries.length > 0 && findManifest(name, projectManifest);
    const version = manifestPath && readManifest(manifestPath)?.version;
    if (!version) return [];
    const patched = findPatched(name, manifestPath);
    const isTrusted = !patched && entries.some((library) => covers(library, version));
    return isTrusted ? [] : { name, version, tested: entries[0].versions, patched };
  });
}

type NameList = { [Key in keyof Library]-?: Names extends Library[Key] ? Key : never }[keyof Library];

export function isListedAs(list: NameList, used: PackageExport): boolean {
  return entriesFor(used).some((library) => isAmong(library[list], used.name));
}
