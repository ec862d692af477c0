// The app as its build would see it: the same root, options and aliases.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { findNextConfig } from '../../build/files/next-project.ts';
import { foldersUpFrom, readManifest } from '../../build/files/workspace.ts';
import { toSettings, type Settings } from '../../build/options/settings.ts';
import { createResolver, type Resolver } from '../../compiler/prove/resolver.ts';
import { bundlerOfScript, whyTurbopackCannotCompile } from '../next-bundler.ts';
import { UserError } from '../usage.ts';
import type { ReportCommand } from './command.ts';
import type { Bundler, LoadedConfig } from './load-config.ts';

export interface Project {
  /** Where its package.json is. */
  folder: string;
  /** The bundler's root, where paths start. */
  root: string;
  bundler?: Bundler;
  settings: Settings;
  resolve: Resolver;
  /** Where the options come from, in words. */
  optionsSource: string;
  /** Why its build would compile nothing, whatever the source is. */
  obstacle?: string;
}

const LONGEST_LOAD_MS = 60_000;

function findConfig(folder: string): { bundler: Bundler; file?: string } | undefined {
  const find = (name: string, ...extensions: string[]): string | undefined =>
    extensions.map((extension) => path.join(folder, `${name}.config.${extension}`)).find(existsSync);
  const next = findNextConfig(folder);
  if (next || readManifest(folder).dependencies?.next) return { bundler: 'next', file: next };
  const vite = find('vite', 'js', 'mjs', 'ts', 'cjs', 'mts', 'cts');
  const webpack = find('webpack', 'js', 'mjs', 'cjs');
  return vite ? { bundler: 'vite', file: vite } : webpack ? { bundler: 'webpack', file: webpack } : undefined;
}

/** The package that the command runs in, or if that is no app, as at a monorepo's root, the one that it names. */
function findFolder(cwd: string, paths: readonly string[]): string {
  const [own, ...named] = [cwd, ...paths].map(
    (start) =>
      foldersUpFrom(path.resolve(cwd, start)).find((each) => existsSync(path.join(each, 'package.json'))) ?? cwd,
  );
  return !findConfig(own) && new Set(named).size === 1 && findConfig(named[0]) ? named[0] : own;
}

function loadConfig(folder: string, bundler: Bundler, file: string): LoadedConfig | { failure: string } {
  const { output } = spawnSync(process.execPath, [path.join(__dirname, 'load-config.js'), bundler, file], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
    timeout: LONGEST_LOAD_MS,
  });
  return output?.[3]?.length
    ? JSON.parse(output[3].toString())
    : { failure: 'It ended its process, or did not finish.' };
}

function withAliases(aliases: LoadedConfig['aliases'], root: string): Resolver {
  const resolve = createResolver();
  return (specifier, importer) => {
    const [from, to] = aliases.find(([name]) => `${specifier}/`.startsWith(`${name}/`)) ?? [];
    if (!from) return resolve(specifier, importer);
    return resolve(to + specifier.slice(from.length), path.join(root, 'package.json'));
  };
}

export function openProject({ paths, readsConfig, withFlags }: ReportCommand, cwd: string): Project {
  const folder = findFolder(cwd, paths);
  const { bundler, file } = findConfig(folder) ?? {};
  const loaded = bundler && file && readsConfig ? loadConfig(folder, bundler, file) : undefined;
  if (loaded && 'failure' in loaded) {
    const reason = loaded.failure.replace(/^\[next-blocks\] /, '').split('\nRequire stack')[0];
    throw new UserError(`${file} does not load: ${reason}\nMend that, or add --no-config to go without it.`);
  }
  const { root = folder, aliases = [], settings: own } = loaded ?? {};
  const settings = withFlags(own ?? { ...toSettings({ auto: true }), ...(bundler === 'next' && { next: {} }) });
  const mode = settings.auto ? 'with auto: true' : 'without auto mode';
  return {
    folder,
    root,
    bundler,
    settings,
    resolve: withAliases(aliases, root),
    optionsSource: loaded?.isSetUp ? `with the options of ${path.basename(file!)}` : mode,
    obstacle: loaded?.isOff
      ? 'NEXT_BLOCKS is set to off, in the environment or a .env file.'
      : bundler === 'next'
        ? whyTurbopackCannotCompile(folder, bundlerOfScript(folder))
        : undefined,
  };
}
