import type { NextConfig } from 'next';
import { checkOptions } from '../build/options/check-options.ts';
import { isSwitchedOff } from '../build/options/off-switch.ts';
import { toSettings } from '../build/options/settings.ts';
import type { BlocksOptions } from '../build/options/options.ts';
import { withNextSettings } from './setup.ts';
import { configureTurbopack } from './turbopack.ts';
import { checkNextAndReact } from './version.ts';
import { configureWebpack } from './webpack.ts';

export type { BlocksOptions };

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result;
type ConfigValue = NextConfig | PromiseLike<NextConfig>;

/** Tells a second `withBlocks` the options of the first. Other wrappers copy a symbol along, and Next ignores it. */
const appliedOptions = Symbol('next-blocks options');

/** Adds the compiler to a Next config, for Turbopack and webpack. The result is of the same kind as the argument. */
export function withBlocks(
  nextConfig: ConfigFunction<ConfigValue>,
  options?: BlocksOptions,
): ConfigFunction<ConfigValue>;
export function withBlocks(nextConfig: PromiseLike<NextConfig>, options?: BlocksOptions): Promise<NextConfig>;
export function withBlocks(nextConfig?: NextConfig, options?: BlocksOptions): NextConfig;
export function withBlocks(
  nextConfig: ConfigValue | ConfigFunction<ConfigValue> = {},
  options: BlocksOptions = {},
): ConfigValue | ConfigFunction<ConfigValue> {
  checkOptions(options);
  const extendValue = (value: ConfigValue): ConfigValue =>
    isPromise(value) ? Promise.resolve(value).then(extendValue) : extend(value, options);
  if (typeof nextConfig !== 'function') return extendValue(nextConfig);
  return (phase, context) => extendValue(nextConfig(phase, context));
}

export default withBlocks;

function isPromise(value: ConfigValue): value is PromiseLike<NextConfig> {
  return typeof (value as Partial<PromiseLike<NextConfig>> | undefined)?.then === 'function';
}

function extend(config: NextConfig & { [appliedOptions]?: BlocksOptions }, options: BlocksOptions): NextConfig {
  checkConfig(config);
  const marked = { ...config, [appliedOptions]: { ...config[appliedOptions], ...options } };
  const settings = withNextSettings(toSettings(marked[appliedOptions]), config);
  if (!isSwitchedOff(settings)) checkNextAndReact();
  return configureTurbopack(configureWebpack(marked, settings), settings);
}

function checkConfig(config: unknown): void {
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    const got = Array.isArray(config) ? 'an array' : config === null ? 'null' : typeof config;
    throw new TypeError(
      `[next-blocks] withBlocks needs a Next config: an object, or a function or promise that gives one. It got ${got}.`,
    );
  }
  const misplaced = ['auto', 'steady', 'filter', 'log'].find((name) => name in config);
  if (misplaced) {
    throw new TypeError(
      `[next-blocks] "${misplaced}" is in the Next config. Pass it second: withBlocks(nextConfig, { ${misplaced}: … }).`,
    );
  }
}
