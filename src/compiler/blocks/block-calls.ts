// Checks the arguments of `block()`.
import type { Finding } from '../diagnostics.ts';
import { isFunction, lastNameOf, unwrap } from '../source/ast.ts';
import { type File, quote } from '../source/file.ts';
import { isLiteral } from '../source/jsx.ts';
import type { CallExpression, Node } from '../source/syntax.ts';
import { resolve } from '../survey/components.ts';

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

function optionNameOf(property: Node): string | undefined {
  const key = 'key' in property ? property.key : property;
  return key.type === 'StringLiteral' ? key.value : lastNameOf(key);
}

function checkOptions(file: File, { arguments: [, argument] }: CallExpression): Finding | undefined {
  const at = argument && unwrap(argument.expression);
  if (!at) return undefined;
  if (isLiteral(at) || isFunction(at)) return { code: 'block-options', at, culprit: quote(file, at) };
  const names = at.type === 'ObjectExpression' ? at.properties.map(optionNameOf) : [];
  const unknown = names.find((name) => name && !OPTION.test(name));
  return unknown ? { code: 'block-options', at, culprit: `the unknown name \`${unknown}\`` } : undefined;
}

export function checkBlockCall(file: File, call: CallExpression): Finding[] {
  return [checkComponent(file, call), checkOptions(file, call)].filter((finding) => finding !== undefined);
}

export function mayBeClientOnly({ arguments: [, argument] }: CallExpression): boolean {
  const options = argument && unwrap(argument.expression);
  if (options?.type !== 'ObjectExpression') return false;
  return options.properties.some(
    (property) => optionNameOf(property) === 'ssr' && !(property.type === 'KeyValueProperty' && isTrue(property.value)),
  );
}

export function isTrue(expression: Node): boolean {
  const node = unwrap(expression);
  return node.type === 'BooleanLiteral' && node.value;
}
