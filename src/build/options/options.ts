// The options that `withBlocks`, `BlocksPlugin`, the loader and the Vite plugin share.
import type { AutoOptions, SteadyOptions } from '../../compiler/types.ts';

/** Globs and RegExps, matched against a file's path from the project's root. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[] | null;

export interface BlocksOptions extends MillionOptions {
  /** Compiles ordinary components, with no `block()` in the source. Off by default. */
  auto?: boolean | (AutoOptions & Pick<MillionOptions, 'rsc'>);
  /** Packages and components that you vouch for, so that rendering them again with equal props is skipped. */
  steady?: SteadyOptions;
  /** The files to compile. Any other file runs as plain React. */
  filter?: { include?: FilePatterns; exclude?: FilePatterns };
  /** `true` (the default) prints warnings and a summary, `'info'` adds every decision, and `false` prints nothing. */
  log?: boolean | 'info';
}

/** Accepted so that a Million.js config keeps working. */
interface MillionOptions {
  /** @deprecated Use `log: false`. */
  mute?: boolean | 'info';
  /** @deprecated Has no effect. */
  rsc?: boolean;
  /** @deprecated Has no effect. */
  server?: boolean;
  /** @deprecated Has no effect. */
  mode?: string;
  /** @deprecated Has no effect. */
  hmr?: boolean;
  /** @deprecated Has no effect. */
  optimize?: boolean;
  /** @deprecated Has no effect. */
  telemetry?: boolean;
}
