// Each Next version reads another syntax for Turbopack, and with the wrong one it silently compiles nothing.
import path from 'node:path';
import {
  checkInstalled,
  checkVersion,
  findManifest,
  isAtLeast,
  parseVersion,
  versionIn,
  type Version,
} from '../build/peer-versions.ts';

/** The version of the Next that is loading the config, else of the one that is installed for the working folder. */
export const findNextVersion = (): Version => parseVersion(versionIn(findNextManifest()));

export function checkNextAndReact(): void {
  const manifest = findNextManifest();
  checkVersion('next', versionIn(manifest));
  checkInstalled(['react', 'react-dom'], path.dirname(manifest));
}

function findNextManifest(): string {
  const configLoader = path.join(path.sep, 'next', 'dist', 'server', 'config.js');
  const running = Object.keys(require.cache).find((file) => file.endsWith(configLoader));
  const manifest = running
    ? path.join(running, '..', '..', '..', 'package.json')
    : findManifest('next', process.cwd(), __dirname);
  if (manifest) return manifest;
  throw new Error(
    `[next-blocks] withBlocks cannot find Next.js from ${process.cwd()}. ` +
      'Install next, or use next-blocks/webpack or next-blocks/vite.',
  );
}

/** Before this, Turbopack's settings are under `experimental.turbo`. */
export const hasTurbopackKey = (version: Version): boolean => isAtLeast(version, { major: 15, minor: 3 });
export const turbopackRunsLoader = (version: Version): boolean => isAtLeast(version, { major: 15, minor: 5 });
/** Before this, a glob holds one rule, and a rule holds no condition on a file's path or content. */
export const hasInlineConditions = (version: Version): boolean => isAtLeast(version, { major: 16, minor: 0 });

/** Next's commands set this before they load the config. */
export const isTurbopackRunning = (): boolean => Boolean(process.env.TURBOPACK);
