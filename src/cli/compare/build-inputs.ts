// All that a build of the app is made from, so that a second comparison can tell whether anything has changed.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { packageOf } from '../../build/files/source-files.ts';
import { findInstalled, findWorkspace, readManifest } from '../../build/files/workspace.ts';
import { toSettings } from '../../build/options/settings.ts';
import { buildHash, hashOf } from '../../webpack-loader/hash.ts';

/** A hash for each file, and for each other input under a name for the reader. */
export type Inputs = Record<string, string>;

/** What tools, and the running app, write by themselves. */
const NO_SOURCES = [
  '**/{node_modules,.git,.next*,.turbo,.vercel,.cache,test-results,playwright-report}/**',
  '**/{next-env.d.ts,.DS_Store,*.tsbuildinfo,*.log,*.db,*.db-*,*.sqlite*}',
];
/** These differ from one shell or command to the next. */
const SHELLS_OWN = /^(_|(OLD)?PWD|SHLVL|COLUMNS|LINES|WINDOWID|(npm|TERM|ITERM|SSH|TMUX|VSCODE|XDG)(_.*)?)$/;
const LARGEST_READ = 1_000_000;

function hashOfFile(file: string): string {
  const { size, mtimeMs } = statSync(file);
  return size > LARGEST_READ ? `${size} ${mtimeMs}` : hashOf(readFileSync(file));
}

function dependenciesOf(root: string): string[] {
  const { dependencies, devDependencies } = readManifest(root);
  return Object.keys({ ...dependencies, ...devDependencies })
    .filter((name) => name !== 'next-blocks')
    .flatMap((name) => findInstalled(name, root) ?? [])
    .map((folder) => realpathSync(folder));
}

function filesOf(root: string): string[] {
  const options = { absolute: true, ignore: NO_SOURCES };
  return [
    ...globSync('**', { ...options, cwd: root, dot: true }),
    ...globSync(['**', '**/.*'], { ...options, cwd: findWorkspace(root) }),
    // A linked package changes with no new version.
    ...dependenciesOf(root).flatMap((cwd) => globSync(packageOf(cwd) ? 'package.json' : '**', { ...options, cwd })),
  ];
}

export function inputsOf(root: string, flags: readonly string[]): Inputs {
  const variables = Object.entries(process.env).filter(([name]) => !SHELLS_OWN.test(name));
  return Object.fromEntries([
    ...[...new Set(filesOf(root))].map((file) => [path.relative(root, file), hashOfFile(file)]),
    ...variables.map(([name, value]) => [`$${name}`, hashOf(value ?? '')]),
    ['the bundler', flags.join()],
    ['next-blocks', buildHash(toSettings())],
    ['Node', process.version],
    ["the app's folder", root],
  ]);
}
