import { inspect } from 'node:util';
import type { Compiler } from 'webpack';
import { findJsxRuntimeIn } from '../build/files/jsx-runtime.ts';
import { BuildLog, type FileReport } from '../build/log/build-log.ts';
import { toSettings, type Settings } from '../build/options/settings.ts';
import type { BlocksOptions } from '../build/options/options.ts';
import { isSwitchedOff } from '../build/options/off-switch.ts';
import { checkInstalled, checkVersion } from '../build/peer-versions.ts';
import { buildHash } from './hash.ts';
import { resolveRuntime } from './resolve-runtime.ts';
import { withLoaderRule } from './rule.ts';

export type { BlocksOptions };

/** Enough for the options of a preset, in a loader's, in a nested rule. */
const RULE_DEPTH = 12;

/** Of two plugins on one compiler, the later one counts. */
const activePlugins = new WeakMap<Compiler, BlocksPlugin>();

/** Compiles blocks in a webpack 5 build, ahead of the loader that handles JSX. */
export class BlocksPlugin {
  private readonly settings: Settings;
  private readonly log: BuildLog;

  constructor(options?: BlocksOptions) {
    this.settings = toSettings(options);
    // `webpack --json` owns the standard output.
    const print = (text: string): void => console.warn(text);
    this.log = new BuildLog(this.settings, { info: print, warn: print });
  }

  apply(compiler: Compiler): void {
    const { module } = compiler.options;
    const jsxImportSource = findJsxRuntimeIn(inspect(module.rules, { depth: RULE_DEPTH, maxArrayLength: null }));
    const settings = { ...this.settings, ...(jsxImportSource && { jsxImportSource }) };
    resolveRuntime(compiler);
    if (isSwitchedOff(settings)) return;
    // webpack 4 does not give its version. Rspack gives that of the webpack that it follows.
    checkVersion('webpack', compiler.webpack?.version ?? '4');
    checkInstalled(['react', 'react-dom'], compiler.context);
    activePlugins.set(compiler, this);
    module.rules = withLoaderRule(module.rules, { settings, hash: buildHash(settings) });

    let reports: FileReport[] = [];
    compiler.hooks.thisCompilation.tap('next-blocks', (compilation) => {
      // `buildInfo` is cached with its module, so files that were not compiled again count too.
      compilation.hooks.finishModules.tap('next-blocks', (modules) => {
        reports = [...modules].flatMap(({ buildInfo }) => (buildInfo?.nextBlocks as FileReport | undefined) ?? []);
      });
    });
    compiler.hooks.done.tap('next-blocks', (stats) => {
      if (activePlugins.get(compiler) === this && !stats.hasErrors()) this.log.printBuild(reports, compiler.context);
    });
  }
}
