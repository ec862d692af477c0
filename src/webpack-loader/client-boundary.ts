// Under `next dev --webpack`, a 'use client' file that fails to parse as a server component's import is dropped from
// the browser's entry. Once fixed it is sent again but never run, so an open page stays on the old code.
// That layer only reads the file's exports, so it gets the last version that parsed. The other layers report the error.
import { headerOf } from '../compiler/source/ast.ts';
import type { CompiledFile } from '../build/file-compiler.ts';

const lastParsed = new Map<string, CompiledFile>();

const startsWithUseClient = (code: string): boolean => /^['"]use client['"]/.test(code.slice(headerOf(code).length));

export function keepClientBoundary(file: string, result: CompiledFile): CompiledFile {
  const isBoundary = startsWithUseClient(result.code);
  if (isBoundary && result.hasSyntaxError) return lastParsed.get(file) ?? result;
  if (isBoundary) lastParsed.set(file, result);
  else lastParsed.delete(file);
  return result;
}
