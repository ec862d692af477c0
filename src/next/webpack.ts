import type { NextConfig } from 'next';
import type { Compiler, Configuration } from 'webpack';
import { isSwitchedOff } from '../build/options/off-switch.ts';
import type { Settings } from '../build/options/settings.ts';
import { resolveRuntime } from '../webpack-loader/resolve-runtime.ts';
import { withLoaderRule } from '../webpack-loader/rule.ts';
import { withRuntimeChunk } from './runtime-chunk.ts';
import { createSetup, printBuildLog, withNextSettings } from './setup.ts';

class NextBlocksPlugin {
  constructor(private readonly onBuilt?: (projectDir: string) => void) {}

  apply(compiler: Compiler): void {
    resolveRuntime(compiler);
    compiler.hooks.done.tap('next-blocks', (stats) => {
      if (!stats.hasErrors()) this.onBuilt?.(compiler.context);
    });
  }
}

export function configureWebpack(config: NextConfig, settings: Settings): NextConfig {
  return {
    ...config,
    webpack(base: Configuration, context): Configuration | undefined {
      const result: Configuration | undefined = config.webpack ? config.webpack(base, context) : base;
      // Next has its own message for a `webpack()` that forgot to return.
      if (!result) return result;
      const plugins = (result.plugins ?? []).filter((plugin) => !(plugin instanceof NextBlocksPlugin));
      if (isSwitchedOff(settings)) return { ...result, plugins: [...plugins, new NextBlocksPlugin()] };

      // Next's final config has what the wrappers around ours have added.
      const setup = createSetup(config, withNextSettings(settings, context.config ?? config), 'webpack');
      const isForVisitors = !context.dev && !context.isServer;
      // The browser's bundle is built last.
      const onBuilt = isForVisitors ? (root: string) => printBuildLog(setup, root) : undefined;
      return {
        ...(isForVisitors ? withRuntimeChunk(result) : result),
        module: { ...result.module, rules: withLoaderRule(result.module?.rules ?? [], setup) },
        plugins: [...plugins, new NextBlocksPlugin(onBuilt)],
      };
    },
  };
}
