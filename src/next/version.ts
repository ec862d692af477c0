// Each Next version reads another syntax for Turbopack, and with the wrong one it silently compiles nothing.
import { readFileSync } from 'node:fs';
import path from 'node:path';

export interface NextVersion {
  major: number;
  minor: number;
}

/** The version of the Next that is loading the config, else of the one that is installed for the working folder. */
export function findNextVersion(): NextVersion {
  const [major, minor] = JSON.parse(readFileSync(findNextManifest(), 'utf8')).version.split('.').map(Number);
  return { major, minor };
}

function findNextManifest(): string {
  const configLoader = path.join(path.sep, 'next', 'dist', 'server', 'config.js');
  const running = Object.keys(require.cache).find((file) => file.endsWith(configLoader));
  if (running) return path.join(running, '..', '..', '..', 'package.json');
  try {
    return require.resolve('next/package.json', { paths: [process.cwd(), __dirname] });
  } catch (cause) {
    throw new Error(
      `[next-blocks] withBlocks cannot find Next.js from ${process.cwd()}. ` +
        'Install next, or use next-blocks/webpack or next-blocks/vite.',
      { cause },
    );
  }
}

function isAtLeast(version: NextVersion, major: number, minor: number): boolean {
  return version.major > major || (version.major === major && version.minor >= minor);
}

/** Before this, Turbopack's settings are under `experimental.turbo`. */
export const hasTurbopackKey = (version: NextVersion): boolean => isAtLeast(version, 15, 3);
export const turbopackRunsLoader = (version: NextVersion): boolean => isAtLeast(version, 15, 5);
/** Before this, a rule refers by name to an entry of `turbopack.conditions`. */
export const hasInlineConditions = (version: NextVersion): boolean => isAtLeast(version, 16, 0);

/** Next's commands set this before they load the config. */
export const isTurbopackRunning = (): boolean => Boolean(process.env.TURBOPACK);
