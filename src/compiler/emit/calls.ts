// Rewrites what the source takes from this package, or from Million.js: imports, `block()` and `macro()`.
import type { CallExpression } from '@swc/core';
import { checkBlockCall } from '../analyse/block-calls.ts';
import { blockCallsIn } from '../analyse/components.ts';
import type { File } from '../analyse/file.ts';
import type { Reporter } from '../diagnostics.ts';
import { evaluateMacro } from '../macro/evaluate.ts';
import { isOurs, MILLION_ENTRY } from '../source/api.ts';
import { contains, type Located, type Node } from '../source/ast.ts';
import type { Output } from './output.ts';

export function emitMillionImports({ source: { all } }: File, output: Output): void {
  for (const { source } of [
    ...all('ImportDeclaration'),
    ...all('ExportNamedDeclaration'),
    ...all('ExportAllDeclaration'),
  ]) {
    if (source && MILLION_ENTRY.test(source.value)) output.replace(source.span, "'next-blocks/million'");
  }
}

/** The runtime can then tell a compiled `block()` from one that no compiler saw. */
export function emitBlockCalls(file: File, output: Output, reporter: Reporter): void {
  for (const call of blockCallsIn(file)) {
    for (const finding of checkBlockCall(file, call)) reporter.report(finding);
    output.replace((call.callee as Located).span, output.helper('compiledBlock'));
  }
}

export function emitMacros({ source, bindings }: File, output: Output, reporter: Reporter, filename: string): void {
  const { program, textOf } = source;
  const isMacroCall = ({ callee }: CallExpression): boolean => isOurs(bindings, callee as Node, 'macro');
  let outer: CallExpression | undefined;
  for (const call of source.all('CallExpression').filter(isMacroCall)) {
    if (outer && contains(outer, call)) continue;
    outer = call;
    const result = evaluateMacro(call, { program, filename, textOf, isMacroCall });
    if ('literal' in result) output.replace(call.span, result.literal);
    else reporter.report({ code: `macro-${result.problem}`, at: call, culprit: result.detail });
  }
}
