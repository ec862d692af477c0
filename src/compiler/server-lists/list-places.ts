// Finds the lists among an element's children, and what else can stand in their place.
import { keptChildren } from '../source/jsx.ts';
import type { JSXElement, JSXFragment, Node } from '../source/syntax.ts';
import {
  type Choice,
  type ComponentElement,
  type Content,
  type Fragment,
  type Host,
  type List,
  partsOf,
} from '../survey/content.ts';

export type Parent = Host | ComponentElement | Fragment;

export interface ListPlace {
  list: List;
  /** The whole of the child that the list is a branch of. */
  expression: Node;
  /** It has no siblings, so React matches its rows with the parent's own children. */
  isAlone: boolean;
  /** What other renders may put under the same parent instead. */
  rivals: Content[];
}

const throughFragments = (content: Content): Content[] =>
  content.kind === 'fragment' ? [content, ...partsOf(content).flatMap(throughFragments)] : [content];

function inChoice(choice: Choice, expression: Node | undefined, isAlone: boolean, outer: Content[]): ListPlace[] {
  return choice.flatMap((content) => {
    if (content.kind !== 'list' && content.kind !== 'fragment') return [];
    const rivals = [...outer, ...choice.filter((other) => other !== content).flatMap(throughFragments)];
    if (content.kind === 'list') return { list: content, expression: expression ?? content.node, isAlone, rivals };
    return content.node.type === 'ArrayExpression' ? [] : inParent(content, isAlone || content.hasKey, rivals);
  });
}

function inParent({ node, children }: Parent, isAlone: boolean, rivals: Content[]): ListPlace[] {
  return keptChildren(node as JSXElement | JSXFragment).flatMap((child, index) => {
    if (child.type === 'JSXSpreadChild') return [];
    const expression = child.type === 'JSXExpressionContainer' ? child.expression : undefined;
    return inChoice(children[index], expression, isAlone && children.length === 1, rivals);
  });
}

/** `parents` are elements of one type that can take each other's place. */
export function listsIn(parents: Parent[]): ListPlace[] {
  const holdsList = (parent: Parent): boolean =>
    partsOf(parent)
      .flatMap(throughFragments)
      .some(({ kind }) => kind === 'list');
  return parents.filter(holdsList).flatMap((parent) => {
    const others = parents.filter((other) => other !== parent);
    return inParent(parent, true, others.flatMap(partsOf).flatMap(throughFragments));
  });
}

/** The lists that a component returns with no element around them. */
export const listsAtTop = (returned: Choice): ListPlace[] => inChoice(returned, undefined, true, []);
