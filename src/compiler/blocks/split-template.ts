// Splits host JSX into a hoisted template and the expressions that stay where they were written.
import { isHandlerName } from '../../rules/names.ts';
import { isReactOnlyProp, isReactOnlyTag } from '../../rules/react-only.ts';
import { unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import {
  attributesOf,
  findAttribute,
  hasSpreadProps,
  isLiteral,
  keptChildren,
  nameOf,
  valueOf,
} from '../source/jsx.ts';
import type { JSXAttribute, JSXChild, JSXElement, Node } from '../source/syntax.ts';
import type { Choice, Host } from '../source/content.ts';

interface Hole {
  expression: Node;
  /** Written as JSX, with no braces around it. */
  isBare: boolean;
  /** For a child: what it can be. */
  choice?: Choice;
}

export interface Split {
  /** In source order, which is the order of evaluation. */
  holes: Hole[];
  key?: JSXAttribute;
  elementCount: number;
}

function isConstantObject(expression: Node): boolean {
  const node = unwrap(expression);
  return (
    node.type === 'ObjectExpression' &&
    node.properties.every(
      (each) => each.type === 'KeyValueProperty' && each.key.type !== 'Computed' && isLiteral(each.value),
    )
  );
}

function isConstant(attribute: JSXAttribute): boolean {
  const value = valueOf(attribute);
  return !value || isLiteral(value) || (nameOf(attribute) === 'style' && isConstantObject(value));
}

function isConstantText(child: JSXChild): boolean {
  const value = child.type === 'JSXExpressionContainer' ? unwrap(child.expression) : undefined;
  return child.type === 'JSXText' || (value?.type === 'StringLiteral' && value.value !== '');
}

/** Whether each prop is written once and by name, and the key can go to the end, as JSX evaluates it, with no line moved. */
export function hasSeparableProps({ source }: File, element: JSXElement): boolean {
  const names = attributesOf(element).map(nameOf);
  const key = findAttribute(element, 'key');
  const canMoveKey = !key || (!!key.value && !/[\r\n]/.test(source.textOf(key)));
  return canMoveKey && !hasSpreadProps(element) && new Set(names).size === names.length;
}

/** What cannot be a template stays JSX, which the engine reads as an element. */
function canBeTemplate(file: File, { node, tag }: Host): boolean {
  const attributes = attributesOf(node);
  const names = attributes.map(nameOf);
  return (
    !isReactOnlyTag(tag) &&
    hasSeparableProps(file, node) &&
    // Only a constant can be spread into a template. Anything else would differ from row to row.
    node.children.every(
      (child) => child.type !== 'JSXSpreadChild' || file.bindings.of(unwrap(child.expression))?.isTopLevel,
    ) &&
    !names.some((name) => name === 'children' || isReactOnlyProp(name)) &&
    !attributes.some((attribute) => isHandlerName(nameOf(attribute)) && isConstant(attribute))
  );
}

function split(file: File, root: Host): Split {
  const result: Split = { holes: [], key: findAttribute(root.node, 'key'), elementCount: 0 };

  function visit({ node, children }: Host): void {
    result.elementCount++;
    for (const attribute of attributesOf(node)) {
      if (attribute === result.key || isConstant(attribute)) continue;
      result.holes.push({
        expression: valueOf(attribute)!,
        isBare: attribute.value!.type !== 'JSXExpressionContainer',
      });
    }
    keptChildren(node).forEach((child, index) => {
      const choice = children[index];
      const [content] = choice;
      const isBare = !('expression' in child);
      if (isBare && content.kind === 'host' && !content.hasKey && canBeTemplate(file, content)) visit(content);
      else if (!isConstantText(child))
        result.holes.push({ expression: isBare ? child : child.expression, isBare, choice });
    });
  }

  visit(root);
  return result;
}

/** Undefined if the element stays JSX. `role` tells the outermost element of an island or of a row from the rest. */
export function splitIfWorthIt(file: File, host: Host, role: 'island' | 'row' | 'inner'): Split | undefined {
  const parts = canBeTemplate(file, host) ? split(file, host) : undefined;
  // A lone element gains nothing from a template, unless it is repeated in a list.
  const isRepeated = role === 'inner' || (role === 'row' && parts?.key);
  return parts && (parts.elementCount > 1 || isRepeated) ? parts : undefined;
}
