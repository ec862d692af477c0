// Checks and rewrites the calls of `block()`.
import type { Finding, Reporter } from '../diagnostics.ts';
import type { Output } from '../output/output.ts';
import { isFunction, unwrap } from '../source/ast.ts';
import { type File, quote } from '../source/file.ts';
import { isLiteral } from '../source/jsx.ts';
import type { CallExpression } from '../source/syntax.ts';
import { optionNameOf } from '../survey/block-options.ts';
import { blockCallsIn, resolve } from '../survey/components.ts';

const OPTION = /^(ssr|fallback|as|shouldUpdate|name|svg)$/;

function checkComponent(file: File, call: CallExpression): Finding | undefined {
  const [argument] = call.arguments;
  if (!argument) return { code: 'block-argument', at: call, culprit: 'nothing' };
  const at = unwrap(argument.expression);
  const { end, binding } = resolve(file, at);
  const culprit = quote(file, at);
  if (argument.spread) return { code: 'block-unresolved', at, culprit };
  if (end.type === 'JSXElement' || end.type === 'JSXFragment') return { code: 'block-element', at };
  if (isLiteral(end) || /^(Object|Array)Expression$/.test(end.type)) return { code: 'block-argument', at, culprit };
  if (binding?.imported || file.bindings.importOf(end)) return { code: 'block-imported', at, culprit };
  return isFunction(end) ? undefined : { code: 'block-unresolved', at, culprit };
}

function checkOptions(file: File, { arguments: [, argument] }: CallExpression): Finding | undefined {
  const at = argument && unwrap(argument.expression);
  if (!at) return undefined;
  if (isLiteral(at) || isFunction(at)) return { code: 'block-options', at, culprit: quote(file, at) };
  const names = at.type === 'ObjectExpression' ? at.properties.map(optionNameOf) : [];
  const unknown = names.find((name) => name && !OPTION.test(name));
  return unknown ? { code: 'block-options', at, culprit: `the unknown name \`${unknown}\`` } : undefined;
}

function checkBlockCall(file: File, call: CallExpression): Finding[] {
  return [checkComponent(file, call), checkOptions(file, call)].filter((finding) => finding !== undefined);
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
