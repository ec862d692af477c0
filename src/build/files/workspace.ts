import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Manifest {
  workspaces?: unknown;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** Empty if the folder has no package.json. */
export function readManifest(folder: string): Manifest {
  const file = path.join(folder, 'package.json');
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8').trimStart()) : {};
}

export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** The folder of an installed package. */
export const findInstalled = (name: string, from: string): string | undefined =>
  foldersUpFrom(from)
    .map((folder) => path.join(folder, 'node_modules', name))
    .find(existsSync);

/** The root of the monorepo that holds the project, or the project's own folder. */
export function findWorkspace(root: string): string {
  const isWorkspace = (folder: string): boolean =>
    existsSync(path.join(folder, 'pnpm-workspace.yaml')) || Boolean(readManifest(folder).workspaces);
  return foldersUpFrom(root).find(isWorkspace) ?? root;
}
