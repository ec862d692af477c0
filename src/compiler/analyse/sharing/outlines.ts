// Chooses the rows whose JSX moves into a function of its own, with their expressions for its props. An unchanged row is
// then compared as one element, and its own elements are never made.
import type { JSXAttribute, JSXElement, JSXFragment } from '@swc/core';
import { isHandlerName } from '../../../runtime/dom/listeners.ts';
import { FIELD_TAG, STYLE_PROP } from '../../facts/built-ins.ts';
import { isTrait } from '../../facts/proof.ts';
import {
  type FunctionNode,
  isFunction,
  type Located,
  type Node,
  returnsOf,
  rootOf,
  unwrap,
  walk,
} from '../../source/ast.ts';
import {
  attributesOf,
  findAttribute,
  hasSpreadProps,
  hostTagOf,
  isLiteral,
  keptChildren,
  nameOf,
  showsNothing,
  valueOf,
} from '../../source/jsx.ts';
import type { Analysis } from '../analysis.ts';
import { rowFunctionOf } from '../content.ts';
import { isNamedShort, isRenderingFunction } from '../guesses.ts';
import { kindOfName } from './tag-kinds.ts';

type Jsx = JSXElement | JSXFragment;

export interface Outline {
  root: Jsx;
  key?: JSXAttribute;
  /** It is all the JSX of a function, which React Compiler would not take for a component without any. */
  needsSomeJsx?: boolean;
  /** In source order, which is the order of evaluation. */
  holes: { expression: Located; isHandler: boolean }[];
}

/** With fewer, the row's extra component costs more to mount than its updates save. */
const LEAST_ELEMENTS = 6;
const LEAST_ROWS = 20;
/** Sharing reads these props by their names, or a transform does. */
const NEEDS_ITS_NAME = /^(children|css|dangerouslySetInnerHTML|ref|tw)$/;

const isJsx = (node: Node): node is Jsx => node.type === 'JSXElement' || node.type === 'JSXFragment';

/** Whether the element is skipped whenever its props are equal, and its tag can be named from the top of the file. */
function isAlwaysSteady({ file, project }: Analysis, element: JSXElement): boolean {
  const names = attributesOf(element).map(nameOf);
  if (hasSpreadProps(element) || names.some((name) => NEEDS_ITS_NAME.test(name))) return false;
  const tag = hostTagOf(element);
  if (tag) return !FIELD_TAG.test(tag);
  const { name } = element.opening;
  const kind = file.bindings.of(rootOf(name))?.isTopLevel ? kindOfName(file, project.facts, name) : undefined;
  return kind?.kind === 'steady' && !kind.unsteadyWith.some((limit) => isTrait(limit) || names.includes(limit));
}

/** A hole that is new in every render would have the row compared twice. A wrong guess costs only that. */
function mayBeEqual(analysis: Analysis, expression: Node): boolean {
  if (/^(Array|Object)Expression$/.test(unwrap(expression).type)) return false;
  let isEqual = true;
  walk(expression, (node) => {
    if (node.type === 'JSXAttribute' && isHandlerName(nameOf(node))) return false;
    if (node.type === 'JSXElement') isEqual &&= isAlwaysSteady(analysis, node);
    if (node.type === 'CallExpression') isEqual &&= !rowFunctionOf(analysis.file, node);
    return isEqual;
  });
  const value = unwrap(expression);
  return (
    isEqual &&
    !isFunction(value) &&
    !isRenderingFunction(value.type === 'CallExpression' ? (value.callee as Node) : value)
  );
}

function outlineOf(analysis: Analysis, root: Node): Outline | undefined {
  if (!isJsx(root)) return undefined;
  const key = root.type === 'JSXElement' ? findAttribute(root, 'key') : undefined;
  const holes: Outline['holes'] = [];
  let elementCount = 0;

  function addHole(expression: Located, isHandler = false): boolean {
    if (!isLiteral(expression)) holes.push({ expression, isHandler });
    return isHandler || mayBeEqual(analysis, expression);
  }

  /** Its values become holes, as an object would never be equal. */
  function addStyle(expression: Located): boolean {
    const style = unwrap(expression);
    return (
      style.type === 'ObjectExpression' &&
      style.properties.every((each) => {
        if (each.type !== 'KeyValueProperty' || each.key.type === 'Computed') return false;
        return (unwrap(each.value).type === 'ObjectExpression' ? addStyle : addHole)(each.value as Located);
      })
    );
  }

  function addAttribute(attribute: JSXAttribute): boolean {
    const [name, value] = [nameOf(attribute), valueOf(attribute)];
    if (!value || attribute === key) return true;
    if (isJsx(unwrap(value))) return add(unwrap(value) as Jsx);
    return STYLE_PROP.test(name) ? addStyle(value) : addHole(value, isHandlerName(name));
  }

  function add(node: Jsx): boolean {
    elementCount++;
    if (node.type === 'JSXElement' && !(isAlwaysSteady(analysis, node) && attributesOf(node).every(addAttribute)))
      return false;
    return keptChildren(node).every((child) => {
      if (child.type === 'JSXExpressionContainer') return addHole(child.expression as Located);
      return isJsx(child) ? add(child) : child.type === 'JSXText';
    });
  }

  // The key is moved to the end, as JSX evaluates it last, and that must move no line.
  if (key && (key.value?.type !== 'JSXExpressionContainer' || /[\r\n]/.test(analysis.file.source.textOf(key))))
    return undefined;
  return add(root) && elementCount >= (analysis.threshold > 0 ? LEAST_ELEMENTS : 2) ? { root, key, holes } : undefined;
}

/** React would keep a row's nodes for a rival with its key and type, and an outline is a type of its own. */
function holdsNoRows(branch: Node): boolean {
  let holdsNone = isJsx(unwrap(branch)) || isLiteral(branch);
  walk(branch, (node) => {
    if (node.type === 'JSXElement')
      holdsNone &&= !hasSpreadProps(node) && !findAttribute(node, 'key') && !findAttribute(node, 'children');
    if (isJsx(node))
      holdsNone &&= keptChildren(node).every((child) => !('expression' in child) || isLiteral(child.expression));
  });
  return holdsNone;
}

/** The lists in some content that nothing looks into, and whose place nothing else with rows can take. */
function listsIn(analysis: Analysis, expression: Node): Node[] {
  const node = unwrap(expression);
  const inside = (inner: Node): Node[] => listsIn(analysis, inner);
  if (node.type === 'CallExpression') return rowFunctionOf(analysis.file, node) ? [node] : [];
  if (node.type === 'JSXExpressionContainer') return inside(node.expression);
  if (node.type === 'BinaryExpression') return node.operator === '&&' ? inside(node.right) : [];
  if (node.type === 'ConditionalExpression') return listsInBranches(analysis, [node.consequent, node.alternate]);
  if (!isJsx(node)) return [];
  const mayRead = node.type === 'JSXElement' && !hostTagOf(node) && analysis.childrenHandlingOf(node) === 'may-read';
  return mayRead ? [] : node.children.flatMap(inside);
}

function listsInBranches(analysis: Analysis, branches: Node[]): Node[] {
  const [only, ...others] = branches.filter((branch) => !holdsNoRows(branch));
  return only && !others.length ? listsIn(analysis, only) : [];
}

/** Of a function with no other JSX to return, as React keeps the nodes of two branches of one type. */
function outlineReturned(analysis: Analysis, fn: FunctionNode): Outline[] {
  const [only, ...others] = returnsOf(fn).filter((returned) => !showsNothing(returned));
  const outline = only && !others.length && outlineOf(analysis, unwrap(only));
  return outline ? [outline] : [];
}

/** For a shared component, or a cell. `isRow` says that there are likely to be many of it. */
export function planOutlines(analysis: Analysis, fn: FunctionNode, isRow: boolean): Outline[] {
  const { file, threshold, countRows } = analysis;
  const own = isRow || threshold === 0 ? outlineReturned(analysis, fn) : [];
  if (own.length) return [{ ...own[0], needsSomeJsx: !!analysis.project.hasReactCompiler }];
  return listsInBranches(analysis, returnsOf(fn)).flatMap((list) => {
    const row = rowFunctionOf(file, list)!;
    const isShort = threshold > 0 && (countRows(list) ?? (isNamedShort(list) ? 0 : Infinity)) < LEAST_ROWS;
    // Only an arrow function sees the `arguments` that tell who the caller is.
    return isShort || row.type !== 'ArrowFunctionExpression' ? [] : outlineReturned(analysis, row);
  });
}
