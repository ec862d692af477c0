import type { NextConfig } from 'next';
import type { Compiler, Configuration } from 'webpack';
import type { Settings } from '../build/options/settings.ts';
import { resolveRuntime } from '../webpack-loader/resolve-runtime.ts';
import { withLoaderRule, type Setup } from '../webpack-loader/rule.ts';
import { createSetup, printBuildLog } from './setup.ts';

class NextBlocksPlugin {
  constructor(
    private readonly setup: Required<Setup>,
    private readonly endsBuild: boolean,
  ) {}

  apply(compiler: Compiler): void {
    resolveRuntime(compiler);
    if (!this.endsBuild) return;
    compiler.hooks.done.tap('next-blocks', (stats) => {
      if (!stats.hasErrors()) printBuildLog(this.setup, compiler.context);
    });
  }
}

export function configureWebpack(config: NextConfig, settings: Settings): NextConfig {
  const setup = createSetup(config, settings, 'webpack');
  return {
    ...config,
    webpack(base: Configuration, context): Configuration | undefined {
      const result: Configuration | undefined = config.webpack ? config.webpack(base, context) : base;
      // Next has its own message for a `webpack()` that forgot to return.
      if (!result) return result;
      const plugins = (result.plugins ?? []).filter((plugin) => !(plugin instanceof NextBlocksPlugin));
      // The browser's bundle is built last.
      const endsBuild = !context.dev && !context.isServer;
      return {
        ...result,
        module: { ...result.module, rules: withLoaderRule(result.module?.rules ?? [], setup) },
        plugins: [...plugins, new NextBlocksPlugin(setup, endsBuild)],
      };
    },
  };
}
