// Rewrites what the source takes from this package, or from Million.js: imports, `block()` and `macro()`.
import { checkBlockCall } from '../blocks/block-calls.ts';
import type { Reporter } from '../diagnostics.ts';
import { evaluateMacro } from '../macro/evaluate.ts';
import { isMacroCall, MILLION_ENTRY } from '../source/api.ts';
import { contains } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression } from '../source/syntax.ts';
import { blockCallsIn } from '../survey/components.ts';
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

/** `const Row = block(() => …)`, with no options to apply and no argument to check. The page is spared the helper. */
function hasNothingToDo({ source }: File, call: CallExpression): boolean {
  const [first, options] = call.arguments;
  const isFunction = /^(Arrow)?FunctionExpression$/.test(first?.expression.type) && !first.spread;
  if (!isFunction || options || source.parentOf(call)?.type !== 'VariableDeclarator') return false;
  // A trailing comma would be an error between plain parentheses.
  return !source.text.slice(first.expression.span.end, call.span.end).includes(',');
}

/** The runtime can then tell a compiled `block()` from one that no compiler saw. */
export function emitBlockCalls(file: File, output: Output, reporter: Reporter, dev: boolean): void {
  for (const call of blockCallsIn(file)) {
    for (const finding of checkBlockCall(file, call)) reporter.report(finding);
    const { span } = call.callee;
    // Fast Refresh takes the result of a call for a component, but not that of a comma.
    if (dev || !hasNothingToDo(file, call)) output.replace(span, output.helper('compiledBlock'));
    else output.replace({ start: span.start, end: call.arguments[0].expression.span.start }, '(0, ');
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
