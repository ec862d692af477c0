// Reads the options of `block()`.
import { lastNameOf, unwrap } from '../source/ast.ts';
import type { CallExpression, Node } from '../source/syntax.ts';

export function optionNameOf(property: Node): string | undefined {
  const key = 'key' in property ? property.key : property;
  return key.type === 'StringLiteral' ? key.value : lastNameOf(key);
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
