// Fast Refresh swaps the code of components that have fibers. Those the engine calls have none, so when their file
// runs again, the islands that still hold the old code are handed over to React, which knows the new code.
import type { ModuleVersion } from '../../../rules/contract.ts';

const versions = new Map<string, ModuleVersion>();

export const mountedIslands = new Set<{ forceUpdate(): void }>();

export function hotModule(file: string): ModuleVersion {
  const previous = versions.get(file);
  const version = { stale: false };
  versions.set(file, version);
  if (previous) {
    previous.stale = true;
    queueMicrotask(() => mountedIslands.forEach((island) => island.forceUpdate()));
  }
  return version;
}
