// What outlines and popups both ask before they move JSX from where it was written.
import { FIELD_TAG } from '../prove/built-ins.ts';
import { isTrait } from '../prove/proof.ts';
import { rootOf, unwrap, walk } from '../source/ast.ts';
import {
  attributesOf,
  findAttribute,
  hasSpreadProps,
  hostTagOf,
  isLiteral,
  keptChildren,
  nameOf,
} from '../source/jsx.ts';
import type { JSXElement, JSXFragment, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { isNamedShort } from '../survey/guesses.ts';
import { kindOfName } from './tag-kinds.ts';

export type Jsx = JSXElement | JSXFragment;

/** Sharing reads these props by their names, or a transform does. */
const NEEDS_ITS_NAME = /^(children|css|dangerouslySetInnerHTML|ref|tw)$/;

export const isJsx = (node: Node): node is Jsx => node.type === 'JSXElement' || node.type === 'JSXFragment';

/** Whether the element is skipped whenever its props are equal, and its tag can be named from the top of the file. */
export function isAlwaysSteady({ file, project }: Analysis, element: JSXElement): boolean {
  const names = attributesOf(element).map(nameOf);
  if (hasSpreadProps(element) || names.some((name) => NEEDS_ITS_NAME.test(name))) return false;
  const tag = hostTagOf(element);
  if (tag) return !FIELD_TAG.test(tag);
  const { name } = element.opening;
  const kind = file.bindings.of(rootOf(name))?.isTopLevel ? kindOfName(file, project.facts, name) : undefined;
  return kind?.kind === 'steady' && !kind.unsteadyWith.some((limit) => isTrait(limit) || names.includes(limit));
}

/** React would keep a row's nodes for a rival with its key and type, and what is moved gets a type of its own. */
export function holdsNoRows(branch: Node): boolean {
  let holdsNone = isJsx(unwrap(branch)) || isLiteral(branch);
  walk(branch, (node) => {
    if (node.type === 'JSXElement')
      holdsNone &&= !hasSpreadProps(node) && !findAttribute(node, 'key') && !findAttribute(node, 'children');
    if (isJsx(node))
      holdsNone &&= keptChildren(node).every((child) => !('expression' in child) || isLiteral(child.expression));
  });
  return holdsNone;
}

export const mayReadChildren = (analysis: Analysis, element: JSXElement): boolean =>
  !hostTagOf(element) && analysis.childrenHandlingOf(element) === 'may-read';

/** The count where the source shows it, and else a guess from the list's name. */
export const likelyRowsOf = ({ countRows }: Analysis, list: Node): number =>
  countRows(list) ?? (isNamedShort(list) ? 0 : Infinity);
