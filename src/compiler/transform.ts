import { compileFile } from './compile-file.ts';
import type { TransformOptions, TransformResult } from './types.ts';

/** Compiles one file. Whatever the source holds, this returns code that works as the source would. */
export function transform(source: string, options: TransformOptions): TransformResult {
  if (typeof source !== 'string' || typeof options?.filename !== 'string') {
    throw new TypeError('[next-blocks] Call transform(source, { filename }), with two strings.');
  }
  const { resolutions: _resolutions, dependencies, ...result } = compileFile(source, options);
  return dependencies.length ? { ...result, dependencies } : result;
}
