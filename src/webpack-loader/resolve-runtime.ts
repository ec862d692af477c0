// Sends Million's imports to our runtime, and finds that runtime from any file: in auto mode a workspace package
// imports it without depending on it. An alias would not do, because Next picks its externals before aliases apply.
import type { Compiler } from 'webpack';
import { millionAliases, runtimeEntries } from '../build/runtime-entries.ts';

export function resolveRuntime(compiler: Compiler): void {
  compiler.hooks.normalModuleFactory.tap('next-blocks', (factory) => {
    factory.hooks.beforeResolve.tap('next-blocks', (data) => {
      if (Object.hasOwn(millionAliases, data.request)) {
        data.request = millionAliases[data.request];
        for (const dependency of data.dependencies ?? []) dependency.request = data.request;
      }
      // From inside, the package finds itself by name, with the conditions of its `exports`.
      if (runtimeEntries.includes(data.request)) data.context = __dirname;
    });
  });
}
