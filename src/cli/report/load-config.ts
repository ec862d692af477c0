// Runs as a process of its own, as a config may print, change the environment or never let its process end.
// It takes the bundler's name and the config's path, and writes a `LoadedConfig` to file descriptor 3.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isSwitchedOff } from '../../build/options/off-switch.ts';
import { toSettings, watchSettings, type Settings } from '../../build/options/settings.ts';
import { withNextSettings } from '../../next/setup.ts';

export type Bundler = 'next' | 'vite' | 'webpack';

export interface LoadedConfig {
  /** With `auto: true` if the config does not use next-blocks yet. */
  settings: Settings;
  isSetUp: boolean;
  isOff: boolean;
  /** Where the paths of `filter` start. */
  root: string;
  aliases: [from: string, to: string][];
}

interface Found {
  root?: string;
  aliases?: unknown;
  extend?(settings: Settings): Settings;
}

const installed = (name: string): string => require.resolve(name, { paths: [process.cwd()] });
const importFile = (file: string): Promise<any> => import(pathToFileURL(file).href);

const LOADERS: Readonly<Record<Bundler, (file: string) => Promise<Found>>> = {
  async next() {
    const config = await require(installed('next/dist/server/config')).default('phase-production-build', process.cwd());
    return { aliases: config.turbopack?.resolveAlias, extend: (settings) => withNextSettings(settings, config) };
  },
  async vite(file) {
    const { loadConfigFromFile } = await importFile(path.join(installed('vite/package.json'), '../dist/node/index.js'));
    const { config } = await loadConfigFromFile({ command: 'build', mode: 'production' }, file, undefined, 'silent');
    return { root: config.root, aliases: config.resolve?.alias };
  },
  async webpack(file) {
    const { default: exported } = await importFile(file);
    const [config] = [await (typeof exported === 'function' ? exported({}, { mode: 'production' }) : exported)].flat();
    return { root: config.context, aliases: config.resolve?.alias };
  },
};

/** Those from one string to another, in any bundler's spelling. */
function toAliases(aliases: unknown): LoadedConfig['aliases'] {
  const pairs = Array.isArray(aliases)
    ? aliases.map(({ find, replacement }) => [find, replacement])
    : Object.entries(aliases ?? {});
  return pairs
    .filter((pair) => pair.every((part) => typeof part === 'string'))
    .map(([from, to]) => [from.replace(/(\/\*|\$)$/, ''), to.replace(/\/\*$/, '')]);
}

async function load(bundler: Bundler, file: string): Promise<LoadedConfig> {
  const lastSettings = watchSettings();
  const { root = '.', aliases, extend = (settings) => settings } = await LOADERS[bundler](file);
  const own = lastSettings();
  const settings = extend(own ?? toSettings({ auto: true }));
  const isOff = isSwitchedOff({ ...settings, log: false });
  return { settings, isSetUp: Boolean(own), isOff, root: path.resolve(root), aliases: toAliases(aliases) };
}

load(process.argv[2] as Bundler, process.argv[3])
  .catch((error) => ({ failure: String(error?.message ?? error) }))
  .then((result) => {
    writeFileSync(3, JSON.stringify(result));
    process.exit();
  });
