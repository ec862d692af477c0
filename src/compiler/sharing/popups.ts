// Chooses the popups whose content is set apart, so that it is compared only while it is on the page.
import { findChildrenReceivers } from '../survey/passes-children.ts';
import { isListedAs } from '../prove/packages.ts';
import { contains, isFunction, lastNameOf, parametersOf, returnsOf, unwrap, walk } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { attributesOf, hasSpreadProps, hostTagOf, keptChildren, nameOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { rowFunctionOf } from '../survey/content.ts';
import { isNavigationName, takesOneRecord } from '../survey/guesses.ts';
import { holdsNoRows, isAlwaysSteady, likelyRowsOf, mayReadChildren } from './moving-jsx.ts';

export interface Popup {
  /** The content's element, or the library's parts around it, which can then be skipped with it. */
  root: JSXElement;
  content: JSXElement;
  /** The indexes of the children that lead from the one to the other. */
  path: number[];
}

/** Fewer steady elements cost less to compare than what is around the popup costs to render. */
const LEAST_ELEMENTS = 30;
const ASSUMED_ROWS = 5;
const MOST_WRAPPERS = 5;

const hasProp = (element: JSXElement, names: RegExp): boolean =>
  attributesOf(element).some((attribute) => names.test(nameOf(attribute)));

/** Any other object may hold `asChild`. */
function spreadsOnlyOwnProps({ bindings }: File, fn: FunctionNode, element: JSXElement): boolean {
  const [props] = parametersOf(fn);
  const last = props.type === 'ObjectPattern' ? props.properties.at(-1) : undefined;
  const own = bindings.of(last?.type === 'RestElement' ? last.argument : props);
  return element.opening.attributes.every(
    (each) => each.type !== 'SpreadElement' || (!!own && bindings.of(unwrap(each.arguments)) === own),
  );
}

/** A library's popup content, or a wrapper that only hands its children to one. */
function isPopupContent(analysis: Analysis, file: File, element: JSXElement, depth = 0): boolean {
  const { steadiness, placement } = analysis.project.facts;
  if (hostTagOf(element) || hasProp(element, /^(asChild|children|render)$/) || depth > MOST_WRAPPERS) return false;
  const { inner, wrappers } = steadiness.definitions.unwrapped(file, element.opening.name);
  if (wrappers.some(({ kind }) => kind !== 'forwardRef')) return false;
  if (inner?.kind === 'package') return isListedAs('popupContent', inner);
  if (inner?.kind !== 'written' || !isFunction(inner.node) || steadiness.isOptedOut(inner.file, inner.node))
    return false;
  const [content, ...around] = findChildrenReceivers(inner.file, inner.node) ?? [];
  return (
    !!content &&
    spreadsOnlyOwnProps(inner.file, inner.node, content) &&
    isPopupContent(analysis, inner.file, content, depth + 1) &&
    around.every((outer) => contains(outer, content) && placement.passesChildren(inner.file, outer.opening.name))
  );
}

function isCostlyToCompare(analysis: Analysis, content: JSXElement): boolean {
  let count = 0;
  function add(root: Node, times: number): void {
    walk(root, (node) => {
      const row = node.type === 'CallExpression' && rowFunctionOf(analysis.file, node);
      if (row) add(row, times * ASSUMED_ROWS);
      if (node.type === 'JSXElement') count += isAlwaysSteady(analysis, node) ? times : Infinity;
      return !row;
    });
  }
  for (const child of content.children) add(child, 1);
  return count >= LEAST_ELEMENTS;
}

/** React matches a lone fragment in another way at the top of a component, where the reader puts it. */
function keepsItsShape({ file }: Analysis, content: JSXElement): boolean {
  const [first, ...others] = keptChildren(content);
  const only = first?.type === 'JSXExpressionContainer' ? unwrap(first.expression) : first;
  if (!only || others.length) return !!only;
  return only.type === 'JSXElement' || (only.type === 'CallExpression' && !!rowFunctionOf(file, only));
}

/** The popup gets a type of its own. So nothing around it may look at it, and no other branch may hold its like. */
function hasOwnPlace(analysis: Analysis, fn: FunctionNode, root: JSXElement): boolean {
  const { file } = analysis;
  const tag = new RegExp(`<${file.source.textOf(root.opening.name).replace(/[$.]/g, '\\$&')}[\\s/>]`);
  const isNoRival = (branch: Node): boolean => holdsNoRows(branch) && !tag.test(file.source.textOf(branch));

  function isPlaced(node: Node): boolean {
    const { user, used } = file.bindings.userOf(node);
    if (user.type === 'JSXElement') return !mayReadChildren(analysis, user) && isPlaced(user);
    if (user.type === 'JSXFragment' || user.type === 'JSXExpressionContainer') return isPlaced(user);
    if (user.type === 'BinaryExpression') return user.operator === '&&' && user.right === used && isPlaced(user);
    if (user.type === 'ConditionalExpression')
      return (
        user.test !== used && isNoRival(user.consequent === used ? user.alternate : user.consequent) && isPlaced(user)
      );

    const owner = ancestorsOf(file, node).find(isFunction) as FunctionNode;
    const returned = returnsOf(owner);
    if (!returned.includes(used) || !returned.every((each) => each === used || isNoRival(each))) return false;
    if (owner === fn) return true;
    const list = file.bindings.userOf(owner).user;
    // Only an arrow function sees the `arguments` that tell who the caller is.
    return owner.type === 'ArrowFunctionExpression' && rowFunctionOf(file, list) === owner && isPlaced(list);
  }
  return isPlaced(root);
}

/** Takes in each parent that may look at its children's types, but not further. */
function widen(analysis: Analysis, popup: Popup): Popup {
  const { file, project } = analysis;
  const parent = file.source.parentOf(popup.root)!;
  if (parent.type !== 'JSXElement' || !mayReadChildren(analysis, parent)) return popup;
  const children = keptChildren(parent);
  // JSX transforms disagree on which text is blank.
  const hasFixedPlaces = children.every(({ type }) => type !== 'JSXSpreadChild' && type !== 'JSXText');
  return hasFixedPlaces && project.facts.placement.passesChildren(file, parent.opening.name)
    ? widen(analysis, { ...popup, root: parent, path: [children.indexOf(popup.root), ...popup.path] })
    : popup;
}

/** The path of one would lead through what stands for the other. */
const cross = (a: Popup, b: Popup): boolean => contains(a.root, b.content) && contains(b.root, a.content);

function propNamesOf(fn: FunctionNode): string[] {
  const [props] = parametersOf(fn);
  if (props?.type !== 'ObjectPattern') return [];
  return props.properties.flatMap((each) => ('key' in each && lastNameOf(each.key)) || []);
}

/** One popup on a page saves less than the code for this takes to load. */
function mayBeRepeated(analysis: Analysis, fn: FunctionNode, content: JSXElement): boolean {
  const { file, threshold } = analysis;
  const isLongList = (outer: Node): boolean =>
    !!rowFunctionOf(file, outer) && likelyRowsOf(analysis, outer) > ASSUMED_ROWS;
  return threshold === 0 || takesOneRecord(propNamesOf(fn)) || ancestorsOf(file, content).some(isLongList);
}

/** `isRow` says that there are likely to be many of the function. `taken` is JSX that is moved out of it. */
export function planPopups(analysis: Analysis, fn: FunctionNode, isRow: boolean, taken: Node[] = []): Popup[] {
  const popups: Popup[] = [];
  if (analysis.threshold > 0 && isNavigationName(analysis.components.byFunction.get(fn)?.name ?? '')) return popups;
  walk(fn, (node) => {
    if (taken.includes(node)) return false;
    if (node.type !== 'JSXElement' || hasSpreadProps(node) || !keepsItsShape(analysis, node)) return true;
    if (!isPopupContent(analysis, analysis.file, node) || !isCostlyToCompare(analysis, node)) return true;
    if (!isRow && !mayBeRepeated(analysis, fn, node)) return true;
    const popup = widen(analysis, { root: node, content: node, path: [] });
    if (!popups.some((other) => cross(other, popup)) && hasOwnPlace(analysis, fn, popup.root)) popups.push(popup);
    return false;
  });
  return popups;
}
