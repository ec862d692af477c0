// Small edits that belong to no one way: imports of this package or of Million.js, `macro()`, and marks on calls.
import type { Reporter } from '../diagnostics.ts';
import { evaluateMacro } from '../macro/evaluate.ts';
import { isMacroCall, MILLION_ENTRY } from '../source/api.ts';
import { contains } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression } from '../source/syntax.ts';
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

export function emitMacros(file: File, output: Output, reporter: Reporter, filename: string): void {
  let outer: CallExpression | undefined;
  for (const call of file.source.all('CallExpression').filter((each) => isMacroCall(file.bindings, each))) {
    if (outer && contains(outer, call)) continue;
    outer = call;
    const result = evaluateMacro(file, call, filename);
    if ('literal' in result) output.replace(call.span, result.literal);
    else reporter.report({ code: `macro-${result.problem}`, at: call, culprit: result.detail });
  }
}

/** Tells the components that code other than React may call. */
export function emitCallers(output: Output, { handedOut, byHand }: Callers): void {
  for (const { span } of byHand) output.wrap(span, ` ${output.helper('byHand')}(`, ')');
  if (handedOut.length) output.declareFirst(`${output.helper('handedOut')}(() => [${handedOut.join(', ')}]); `);
}
