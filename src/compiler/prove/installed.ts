// Reads what is on disk about installed packages.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

interface Manifest {
  name?: string;
  version?: string;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Reads a file or a folder again only once it has changed. Gives undefined for one that cannot be read. */
export function cachedOnDisk<Value>(read: (location: string) => Value): (location: string) => Value | undefined {
  const readings = new Map<string, { changedAt: number; value: Value }>();
  return (location) => {
    try {
      const changedAt = statSync(location, { throwIfNoEntry: false })?.ctimeMs;
      if (changedAt === undefined) return undefined;
      if (readings.get(location)?.changedAt !== changedAt) readings.set(location, { changedAt, value: read(location) });
      return readings.get(location)!.value;
    } catch {
      return undefined;
    }
  };
}

export const readManifest = cachedOnDisk((file): Manifest => JSON.parse(readFileSync(file, 'utf8')));

/** The package.json of the package that the file `from` gets by that name, whatever its `exports` allow. */
export function findManifest(name: string, from: string): string | undefined {
  const folders = createRequire(from).resolve.paths(name) ?? [];
  const found = folders.map((folder) => path.join(folder, name, 'package.json')).find(existsSync);
  return found && realpathSync(found);
}
