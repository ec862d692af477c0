// Small questions about JSX.
import { unwrap } from './ast.ts';
import type { JSXAttribute, JSXChild, JSXElement, Node } from './syntax.ts';

/** A styling tool turns an element with one of these into a component with hooks. */
export const REWRITTEN_PROP = /^(css|sx|tw)$/;

/** Undefined for a component. */
export function hostTagOf({ opening: { name } }: JSXElement): string | undefined {
  if (name.type === 'JSXNamespacedName') return `${name.namespace.value}:${name.name.value}`;
  return name.type === 'Identifier' && /^[a-z]|-/.test(name.value) ? name.value : undefined;
}

export function attributesOf({ opening }: JSXElement): JSXAttribute[] {
  return opening.attributes.filter((attribute) => attribute.type === 'JSXAttribute');
}

export function nameOf({ name }: JSXAttribute): string {
  return name.type === 'Identifier' ? name.value : `${name.namespace.value}:${name.name.value}`;
}

export function findAttribute(element: JSXElement, name: string): JSXAttribute | undefined {
  return attributesOf(element).find((attribute) => nameOf(attribute) === name);
}

/** Undefined for an attribute with no value. */
export function valueOf({ value }: JSXAttribute): Node | undefined {
  return (value?.type === 'JSXExpressionContainer' ? value.expression : value) ?? undefined;
}

export function hasSpreadProps({ opening }: JSXElement): boolean {
  return opening.attributes.some((attribute) => attribute.type === 'SpreadElement');
}

/** The objects in `{...props}`. */
export function spreadsOf({ opening }: JSXElement): Node[] {
  return opening.attributes.flatMap((attribute) => (attribute.type === 'SpreadElement' ? attribute.arguments : []));
}

/** The children that JSX keeps: neither comments nor line breaks between tags. */
export function keptChildren({ children }: { children: JSXChild[] }): JSXChild[] {
  return children.filter((child) =>
    child.type === 'JSXText'
      ? !/^[ \t]*[\r\n][ \t\r\n]*$/.test(child.raw)
      : child.type !== 'JSXExpressionContainer' || child.expression.type !== 'JSXEmptyExpression',
  );
}

/** React mounts nothing for these. */
export function showsNothing(expression: Node): boolean {
  const node = unwrap(expression);
  return /^(Null|Boolean)Literal$/.test(node.type) || (node.type === 'Identifier' && node.value === 'undefined');
}

export function isLiteral(expression: Node): boolean {
  const node = unwrap(expression);
  if (node.type === 'UnaryExpression') return node.operator === '-' && node.argument.type === 'NumericLiteral';
  if (node.type === 'TemplateLiteral') return !node.expressions.length;
  return /^(String|Numeric|Boolean|Null)Literal$/.test(node.type);
}
