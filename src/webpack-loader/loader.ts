// The webpack loader. Turbopack runs it too, with a part of webpack's loader context.
import path from 'node:path';
import type { LoaderContext } from 'webpack';
import type { BundlerResolver } from '../build/check-resolutions.ts';
import { printFileReport, type FileReport } from '../build/log/build-log.ts';
import { createFileCompiler } from '../build/file-compiler.ts';
import { packageOf } from '../build/files/source-files.ts';
import { toSettings, type Settings } from '../build/options/settings.ts';
import type { BlocksOptions } from '../build/options/options.ts';
import { keepClientBoundary } from './client-boundary.ts';
import { DiskCache } from './disk-cache.ts';
import { isImportedAsText } from './imported-as-text.ts';
import { Journal } from './journal.ts';
import type { Setup } from './rule.ts';

type Context = LoaderContext<BlocksOptions & { setup?: Setup }>;
type InputMap = Parameters<Context['callback']>[2];

export default function blocksLoader(this: Context, source: string, inputMap?: InputMap): void {
  const done = this.async();
  load(this, source, inputMap).then(([code, map]) => done(null, code, map), done);
}

async function load(context: Context, source: string, inputMap: InputMap): Promise<[string, InputMap]> {
  if (isImportedAsText(context)) return [source, inputMap];
  const { resourcePath: file, rootContext: root } = context;
  const options = context.getOptions();
  // Before Next 16, Turbopack gives no `mode`.
  const dev = (context.mode ?? process.env.NODE_ENV) === 'development';
  const journal = options.setup?.journal;
  const cache = journal ? new DiskCache(path.resolve(root, journal, dev ? 'dev-results' : 'results')) : undefined;
  const compile = createFileCompiler(settingsFor(context, options), root, cache);
  const result = await compile({ source, file, dev, resolver: resolverOf(context) });
  if (!result) return [source, inputMap];

  for (const dependency of result.dependencies) context.addDependency(dependency);
  for (const message of result.errors) context.emitError(withoutStack(message));
  deliver(context, result.report, options.setup, dev);
  const { code, map } = dev && context._module?.layer === 'rsc' ? keepClientBoundary(file, result) : result;
  // No line moves, so the map of an earlier loader still leads to the right ones.
  return [code, inputMap ?? (map ? { ...map, file } : undefined)];
}

/** The bundler also notes what its resolver looked at, so a new file that hides another counts as a change. */
function resolverOf(context: Context): BundlerResolver {
  const resolve = context.getResolve({ dependencyType: 'esm' });
  return async (specifier, importer) => (await resolve(path.dirname(importer), specifier)) || null;
}

function settingsFor({ resourcePath }: Context, { setup, ...options }: ReturnType<Context['getOptions']>): Settings {
  if (!setup) return toSettings(options);
  const { settings, getsOnlyTranspiled } = setup;
  const name = getsOnlyTranspiled && packageOf(resourcePath);
  // Next's own templates come this way too.
  return name && name !== 'next' ? { ...settings, packages: [...settings.packages, name] } : settings;
}

function deliver(context: Context, report: FileReport, setup: Setup | undefined, dev: boolean): void {
  const { rootContext, _module: module } = context;
  if (setup?.journal) {
    const isNew = new Journal(rootContext, setup.journal, dev).add(report);
    // A dev server has no end of the build to wait for.
    if (isNew && dev) printFileReport(report, console);
  } else if (setup && module?.buildInfo) {
    module.buildInfo.nextBlocks = report;
  } else {
    printFileReport(report, { info: console.warn, warn: (message) => context.emitWarning(withoutStack(message)) });
  }
}

/** The fault is in the user's file, so our call stack would only be noise. */
function withoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: '' });
}
