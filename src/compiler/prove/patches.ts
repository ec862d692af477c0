// Finds out whether a project changes the code of an installed package. The catalogue only knows what was published.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { cachedOnDisk, findManifest, readManifest } from './installed.ts';

const SETTINGS_FILES = ['package.json', 'pnpm-workspace.yaml', 'yarn.lock'];

/** pnpm's and Bun's list: an object in JSON, or the indented lines below it in YAML. */
const PATCH_LIST = /patchedDependencies["']?\s*:(\s*\{[^}]*|.*(?:\r?\n(?:[ \t#].*)?)*)/g;
const KEY_IN_LIST = /(?:^|[{,])\s*["']?(@?[\w./-]+)(?:@[^:\n]*)?["']?\s*:/gm;
const YARN_PROTOCOL = /patch:(@?[\w./-]+)@/g;
const PATCH_FOLDER_OPTION = /patch-package[^"]*--patch-dir[ =]([^\s"]+)/g;
/** patch-package writes `@scope+name+1.0.0.patch`, with `parent++` in front for a nested package. */
const PATCH_FILE = /(?:^|\+\+)((?:@[^+]+\+)?[^@+]+)\+\d.*\.patch$/g;

const capturesOf = (text: string, pattern: RegExp): string[] => [...text.matchAll(pattern)].map(([, part]) => part);

const readSettings = cachedOnDisk((file) => {
  const text = readFileSync(file, 'utf8');
  const keys = capturesOf(text, PATCH_LIST).flatMap((list) => capturesOf(list, KEY_IN_LIST));
  return { names: [...keys, ...capturesOf(text, YARN_PROTOCOL)], folders: capturesOf(text, PATCH_FOLDER_OPTION) };
});

const readPatchFolder = cachedOnDisk((folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .flatMap((file) => capturesOf(path.basename(file), PATCH_FILE))
    .map((name) => name.replace('+', '/')),
);

/** The names of the patched packages. In a workspace, the settings may be in any folder above. */
export function patchedFrom(folder: string): string[] {
  const settings = SETTINGS_FILES.flatMap((file) => readSettings(path.join(folder, file)) ?? []);
  const patchFolders = ['patches', ...settings.flatMap(({ folders }) => folders)];
  return [
    ...settings.flatMap(({ names }) => names),
    ...patchFolders.flatMap((name) => readPatchFolder(path.resolve(folder, name)) ?? []),
    ...(path.dirname(folder) === folder ? [] : patchedFrom(path.dirname(folder))),
  ];
}

/** The name of a patched package: this one, or one that it depends on, as all of Radix's menus share their code. */
export function findPatched(name: string, manifestPath: string): string | undefined {
  const patched = new Set(patchedFrom(manifestPath.split(/[\\/]node_modules[\\/]/)[0]));
  if (patched.has(name)) return name;
  // A set grows as it is read, and ends any cycle.
  const manifests = new Set(patched.size ? [manifestPath] : []);
  for (const manifest of manifests) {
    for (const dependency of Object.keys(readManifest(manifest)?.dependencies ?? {})) {
      if (patched.has(dependency)) return dependency;
      const found = findManifest(dependency, manifest);
      if (found) manifests.add(found);
    }
  }
  return undefined;
}
