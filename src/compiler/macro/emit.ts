// Puts the value of each `macro()` call in its place.
import type { Reporter } from '../diagnostics.ts';
import type { Output } from '../output/output.ts';
import { isMacroCall } from '../source/api.ts';
import { contains } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression } from '../source/syntax.ts';
import { evaluateMacro } from './evaluate.ts';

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
