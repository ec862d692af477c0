// Checked options with their defaults filled in, as pure JSON: one `undefined` or RegExp fails a Turbopack build.
import { channel } from 'node:diagnostics_channel';
import type { TransformOptions } from '../../compiler/types.ts';
import { checkEntries } from './check-entries.ts';
import { checkOptions } from './check-options.ts';
import type { BlocksOptions, FilePatterns } from './options.ts';

export type JsonPattern = string | { source: string; flags: string };

export type Settings = {
  auto: false | { threshold?: number; skip: JsonPattern[] };
  steady: { packages: string[]; components: JsonPattern[] };
  include: JsonPattern[];
  exclude: JsonPattern[];
  /** Packages to compile although they are in node_modules. */
  packages: string[];
  log: boolean | 'info';
  /** Present if the bundler's own options name another JSX runtime than React's. */
  jsxImportSource?: string;
  /** Present under `withBlocks`. */
  next?: { pageExtensions?: string[]; tsconfigPath?: string; hasReactCompiler?: boolean };
};

const settingsChannel = channel('next-blocks:settings');

/** Lets a command learn the latest settings of a config that it loads, through any wrapper or copy of this package. */
export function watchSettings(): () => Settings | undefined {
  let latest: Settings | undefined;
  settingsChannel.subscribe((settings) => (latest = settings as Settings));
  return () => latest;
}

export function toSettings(options: unknown = {}): Settings {
  checkOptions(options);
  checkEntries(options);
  const settings = {
    auto: toAutoSettings(options.auto),
    steady: { packages: [...(options.steady?.packages ?? [])], components: toJsonPatterns(options.steady?.components) },
    include: toJsonPatterns(options.filter?.include),
    exclude: toJsonPatterns(options.filter?.exclude),
    packages: [],
    log: options.log ?? options.mute !== true,
  };
  settingsChannel.publish(settings);
  return settings;
}

function toAutoSettings(auto: BlocksOptions['auto']): Settings['auto'] {
  if (!auto) return false;
  const { threshold, skip } = auto === true ? { threshold: undefined, skip: undefined } : auto;
  return { ...(threshold !== undefined && { threshold }), skip: toJsonPatterns(skip) };
}

function toJsonPatterns(patterns: FilePatterns | undefined): JsonPattern[] {
  return [patterns ?? []].flat().map((pattern) =>
    // With `g` or `y`, a RegExp would start each test where the last one ended.
    typeof pattern === 'string' ? pattern : { source: pattern.source, flags: pattern.flags.replace(/[gy]/g, '') },
  );
}

export function fromJsonPattern(pattern: JsonPattern): string | RegExp {
  return typeof pattern === 'string' ? pattern : new RegExp(pattern.source, pattern.flags);
}

export function toCompilerOptions({ auto, steady }: Settings): Pick<TransformOptions, 'auto' | 'steady'> {
  return {
    auto: auto && { ...auto, skip: auto.skip.map(fromJsonPattern) },
    steady: { ...steady, components: steady.components.map(fromJsonPattern) },
  };
}
