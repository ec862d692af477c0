// Chooses the rows whose JSX moves into a function of its own, with their expressions for its props. An unchanged row is
// then compared as one element, and its own elements are never made.
import { isHandlerName } from '../../rules/names.ts';
import { STYLE_PROP } from '../prove/built-ins.ts';
import { isFunction, returnsOf, unwrap, walk } from '../source/ast.ts';
import { attributesOf, findAttribute, isLiteral, keptChildren, nameOf, showsNothing, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXAttribute, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { rowFunctionOf } from '../survey/content.ts';
import { isRenderingFunction } from '../survey/guesses.ts';
import { holdsNoRows, isAlwaysSteady, isJsx, type Jsx, likelyRowsOf, mayReadChildren } from './moving-jsx.ts';

export interface Outline {
  root: Jsx;
  key?: JSXAttribute;
  /** It is all the JSX of a function, which React Compiler would not take for a component without any. */
  needsSomeJsx?: boolean;
  /** In source order, which is the order of evaluation. */
  holes: Hole[];
}

interface Hole {
  expression: Node;
  /** A `condition` chooses between branches that have no holes, and move with the rest. */
  kind: 'value' | 'handler' | 'condition';
}

/** With fewer, the row's extra component costs more to mount than its updates save. */
const LEAST_ELEMENTS = 6;
const LEAST_ROWS = 20;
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
  return isEqual && !isFunction(value) && !isRenderingFunction(value.type === 'CallExpression' ? value.callee : value);
}

function hasNoHoles(analysis: Analysis, expression: Node): boolean {
  const node = unwrap(expression);
  if (!isJsx(node)) return node.type === 'JSXText' || isLiteral(node);
  if (node.type === 'JSXElement' && !isAlwaysSteady(analysis, node)) return false;
  const values = node.type === 'JSXElement' ? attributesOf(node).flatMap((each): Node | [] => valueOf(each) ?? []) : [];
  const children = keptChildren(node).map((child) =>
    child.type === 'JSXExpressionContainer' ? child.expression : child,
  );
  return [...values, ...children].every((part) => hasNoHoles(analysis, part));
}

/** In `isOpen ? <Minus /> : <Plus />`, only `isOpen` need be a hole. One that held an element would cost more. */
function conditionOfFixedBranches(analysis: Analysis, node: Node): Node | undefined {
  const isAnd = node.type === 'BinaryExpression' && node.operator === '&&';
  const [condition, ...branches] = isAnd
    ? [node.left, node.right]
    : node.type === 'ConditionalExpression'
      ? [node.test, node.consequent, node.alternate]
      : [];
  const areFixed =
    branches.some((branch) => isJsx(unwrap(branch))) && branches.every((branch) => hasNoHoles(analysis, branch));
  return areFixed ? condition : undefined;
}

function outlineOf(analysis: Analysis, root: Node): Outline | undefined {
  if (!isJsx(root)) return undefined;
  const key = root.type === 'JSXElement' ? findAttribute(root, 'key') : undefined;
  const holes: Hole[] = [];
  let elementCount = 0;

  function addHole(expression: Node, kind: Hole['kind'] = 'value'): boolean {
    if (!isLiteral(expression)) holes.push({ expression, kind });
    return kind !== 'value' || mayBeEqual(analysis, expression);
  }

  function addChild(expression: Node): boolean {
    const condition = conditionOfFixedBranches(analysis, unwrap(expression));
    return condition ? addHole(condition, 'condition') : addHole(expression);
  }

  /** Its values become holes, as an object would never be equal. */
  function addStyle(expression: Node): boolean {
    const style = unwrap(expression);
    return (
      style.type === 'ObjectExpression' &&
      style.properties.every((each) => {
        if (each.type !== 'KeyValueProperty' || each.key.type === 'Computed') return false;
        return (unwrap(each.value).type === 'ObjectExpression' ? addStyle : addHole)(each.value);
      })
    );
  }

  function addAttribute(attribute: JSXAttribute): boolean {
    const [name, value] = [nameOf(attribute), valueOf(attribute)];
    if (!value || attribute === key) return true;
    if (isJsx(unwrap(value))) return add(unwrap(value) as Jsx);
    return STYLE_PROP.test(name) ? addStyle(value) : addHole(value, isHandlerName(name) ? 'handler' : 'value');
  }

  function add(node: Jsx): boolean {
    elementCount++;
    if (node.type === 'JSXElement' && !(isAlwaysSteady(analysis, node) && attributesOf(node).every(addAttribute)))
      return false;
    return keptChildren(node).every((child) => {
      if (child.type === 'JSXExpressionContainer') return addChild(child.expression);
      return isJsx(child) ? add(child) : child.type === 'JSXText';
    });
  }

  // The key is moved to the end, as JSX evaluates it last, and that must move no line.
  if (key && (key.value?.type !== 'JSXExpressionContainer' || /[\r\n]/.test(analysis.file.source.textOf(key))))
    return undefined;
  return add(root) && elementCount >= (analysis.threshold > 0 ? LEAST_ELEMENTS : 2) ? { root, key, holes } : undefined;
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
  const mayRead = node.type === 'JSXElement' && mayReadChildren(analysis, node);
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
  const { file, threshold } = analysis;
  const own = isRow || threshold === 0 ? outlineReturned(analysis, fn) : [];
  if (own.length) return [{ ...own[0], needsSomeJsx: !!analysis.project.hasReactCompiler }];
  return listsInBranches(analysis, returnsOf(fn)).flatMap((list) => {
    const row = rowFunctionOf(file, list)!;
    const isShort = threshold > 0 && likelyRowsOf(analysis, list) < LEAST_ROWS;
    // Only an arrow function sees the `arguments` that tell who the caller is.
    return isShort || row.type !== 'ArrowFunctionExpression' ? [] : outlineReturned(analysis, row);
  });
}
