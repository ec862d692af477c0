// No range in package.json can admit every prerelease, and npm refuses to install beside one that it leaves out.
// So the peers' ranges are `*`, and their versions are checked here. A prerelease counts as its release.
import { readFileSync } from 'node:fs';

export interface Version {
  major: number;
  minor: number;
}

const OLDEST = {
  next: { major: 14, minor: 2 },
  react: { major: 18, minor: 3 },
  'react-dom': { major: 18, minor: 3 },
  vite: { major: 5, minor: 0 },
  webpack: { major: 5, minor: 0 },
} satisfies Record<string, Version>;

export function isAtLeast(version: Version, { major, minor }: Version): boolean {
  return version.major > major || (version.major === major && version.minor >= minor);
}

export function parseVersion(text: string): Version {
  const [major, minor] = text.split('.').map(Number);
  // React's experimental channel is ahead of every release, and numbered 0.0.0.
  return text.startsWith('0.0.0-') ? { major: Infinity, minor: 0 } : { major, minor };
}

export function checkVersion(name: keyof typeof OLDEST, text: string): Version {
  const [version, oldest] = [parseVersion(text), OLDEST[name]];
  if (isAtLeast(version, oldest)) return version;
  throw new Error(
    `[next-blocks] ${name} ${text} is installed, and next-blocks needs ${oldest.major}.${oldest.minor} or later. ` +
      `Upgrade ${name}, or take next-blocks out of the config.`,
  );
}

export function versionIn(manifest: string): string {
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

/** Checks those of the packages that are installed for the folder. */
export function checkInstalled(names: readonly (keyof typeof OLDEST)[], folder: string): void {
  for (const name of names) {
    const manifest = findManifest(name, folder);
    if (manifest) checkVersion(name, versionIn(manifest));
  }
}

export function findManifest(name: string, ...folders: string[]): string | undefined {
  try {
    return require.resolve(`${name}/package.json`, { paths: folders });
  } catch {
    return undefined;
  }
}
