// Rewrites what the source takes from this package, or from Million.js: imports, `block()` and `macro()`.
import type { CallExpression } from '@swc/core';
import { checkBlockCall } from '../analyse/blocks/block-calls.ts';
import { blockCallsIn } from '../analyse/components.ts';
import type { File } from '../source/file.ts';
import type { Reporter } from '../diagnostics.ts';
import { evaluateMacro } from '../macro/evaluate.ts';
import { isMacroCall, MILLION_ENTRY } from '../source/api.ts';
import { contains, type Located } from '../source/ast.ts';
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

/** The runtime can then tell a compiled `block()` from one that no compiler saw. */
export function emitBlockCalls(file: File, output: Output, reporter: Reporter): void {
  for (const call of blockCallsIn(file)) {
    for (const finding of checkBlockCall(file, call)) reporter.report(finding);
    output.replace((call.callee as Located).span, output.helper('compiledBlock'));
  }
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
