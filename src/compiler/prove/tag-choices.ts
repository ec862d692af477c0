// Says what a tag such as `Comp` in `const Comp = asChild ? Slot : 'button'` can be.
import { choicesOf, rootOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { hostTagOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';

export type TagChoice =
  | { kind: 'host'; tag: string }
  /** A name that the whole file can see. */
  | { kind: 'named'; node: Node }
  /** Whatever the caller gives, or a lookup. */
  | { kind: 'unknown'; node: Node };

const isLookup = (node: Node): boolean =>
  node.type === 'MemberExpression' && (node.property.type === 'Computed' || isLookup(node.object));

export function tagChoicesOf(file: File, name: Node, seen = new Set<Node>()): TagChoice[] {
  return choicesOf(name).flatMap((node): TagChoice[] => {
    if (node.type === 'StringLiteral') return [{ kind: 'host', tag: node.value }];
    const binding = file.bindings.of(rootOf(node));
    if (binding?.isTopLevel && !isLookup(node)) return [{ kind: 'named', node }];
    const value = node.type === 'Identifier' && !binding?.isReassigned && binding?.value;
    return value && !seen.has(value) ? tagChoicesOf(file, value, seen.add(value)) : [{ kind: 'unknown', node }];
  });
}

export function tagsOf(file: File, element: JSXElement): TagChoice[] {
  const tag = hostTagOf(element);
  return tag ? [{ kind: 'host', tag }] : tagChoicesOf(file, element.opening.name);
}
