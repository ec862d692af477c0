// The webpack loader. Turbopack runs it too, with a part of webpack's loader context.
import type { LoaderContext } from 'webpack';
import { printFileReport, type FileReport } from '../build/log/build-log.ts';
import { createFileCompiler } from '../build/file-compiler.ts';
import { packageOf } from '../build/files/source-files.ts';
import { toSettings, type Settings } from '../build/options/settings.ts';
import type { BlocksOptions } from '../build/options/options.ts';
import { keepClientBoundary } from './client-boundary.ts';
import { isImportedAsText } from './imported-as-text.ts';
import { Journal } from './journal.ts';
import type { Setup } from './rule.ts';

type Context = LoaderContext<BlocksOptions & { setup?: Setup }>;
type InputMap = Parameters<Context['callback']>[2];

export default function blocksLoader(this: Context, source: string, inputMap?: InputMap): void {
  const options = this.getOptions();
  const compile = createFileCompiler(settingsFor(this, options), this.rootContext);
  // Before Next 16, Turbopack gives no `mode`.
  const dev = (this.mode ?? process.env.NODE_ENV) === 'development';
  const result = isImportedAsText(this) ? null : compile(source, this.resourcePath, dev);
  if (!result) return this.callback(null, source, inputMap);

  for (const message of result.errors) this.emitError(withoutStack(message));
  if (result.report) deliver(this, result.report, options.setup, dev);
  const { code, map } = dev && this._module?.layer === 'rsc' ? keepClientBoundary(this.resourcePath, result) : result;
  // No line moves, so the map of an earlier loader still leads to the right ones.
  this.callback(null, code, inputMap ?? (map ? { ...map, file: this.resourcePath } : undefined));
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
