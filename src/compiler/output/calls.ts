// Small edits that belong to no one way: imports of this package or of Million.js, and marks on calls.
import { MILLION_ENTRY } from '../source/api.ts';
import type { File } from '../source/file.ts';
import type { Callers } from '../survey/guards.ts';
import type { Output } from './output.ts';

/** Points every import and re-export of one module at another. */
function redirect(
  { source: { all } }: File,
  output: Output,
  isRedirected: (from: string, type: string) => boolean,
  to: string,
): void {
  for (const { source, type } of all('ImportDeclaration', 'ExportNamedDeclaration', 'ExportAllDeclaration')) {
    if (source && isRedirected(source.value, type)) output.replace(source.span, `'${to}'`);
  }
}

export function emitMillionImports(file: File, output: Output): void {
  redirect(file, output, (from) => MILLION_ENTRY.test(from), 'next-blocks/million');
}

/** `For` must come from the same copy of the package as the helpers, though a workspace package may have its own. */
export function emitOwnImports(file: File, output: Output): void {
  redirect(
    file,
    output,
    (from, type) => from === 'next-blocks' && type === 'ImportDeclaration',
    'next-blocks/internal',
  );
}

/** Tells the components that code other than React may call. */
export function emitCallers(output: Output, { handedOut, byHand }: Callers): void {
  for (const { span } of byHand) output.wrap(span, ` ${output.helper('byHand')}(`, ')');
  if (handedOut.length) output.declareFirst(`${output.helper('handedOut')}(() => [${handedOut.join(', ')}]); `);
}
