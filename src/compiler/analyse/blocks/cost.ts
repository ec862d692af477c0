// Estimates the share of React's work that an island saves, for auto mode to weigh.
import { lastNameOf, type Node, unwrap } from '../../source/ast.ts';
import { type Choice, type Content, partsOf } from '../content.ts';
import { resolve } from '../components.ts';
import type { File } from '../../source/file.ts';

// For one mount and two updates, in units of what React spends on one element. Measured in Chromium: an island takes
// 22 times as long to mount as an element, and each element in it takes 0.75 of React's time to mount and 0.37 to
// update. React's own update takes half as long as its mount.
const ISLAND_COST = 13;
const ENGINE_COST = 0.55;

const ASSUMED_ROWS = 50;
/** A component that the engine calls saves its own fiber, and holds at least one element. */
const ELEMENTS_IN_A_COMPONENT = 3;

export const DEFAULT_THRESHOLD = 0.1;

/** The length of `[a, b]` or `{ length: 2 }`. */
function lengthOf(items: Node): number | undefined {
  if (items.type === 'ArrayExpression')
    return items.elements.some((item) => item?.spread) ? undefined : items.elements.length;
  const [property] = items.type === 'ObjectExpression' ? items.properties : [];
  return property?.type === 'KeyValueProperty' && property.value.type === 'NumericLiteral'
    ? property.value.value
    : undefined;
}

function countRows(file: File, node: Node): number {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee as Node) : undefined;
  if (node.type !== 'CallExpression' || callee?.type !== 'MemberExpression') return ASSUMED_ROWS;
  const method = lastNameOf(callee);
  if (method !== 'from' && method !== 'map') return ASSUMED_ROWS;
  const items = resolve(file, method === 'from' ? (node.arguments[0]?.expression ?? callee) : callee.object).end;
  return lengthOf(items) || (items.type === 'CallExpression' && items !== node ? countRows(file, items) : ASSUMED_ROWS);
}

/** Of several branches, the average is on the page. */
function countInChoice(file: File, choice: Choice): number {
  const counts = choice.map((content) => countElements(file, content));
  const hasList = choice.some(({ kind }) => kind === 'list');
  return hasList ? Math.max(...counts) : counts.reduce((sum, count) => sum + count, 0) / (counts.length || 1);
}

const counted = new WeakMap<Content, number>();

function countElements(file: File, content: Content): number {
  if (!counted.has(content)) {
    const own = content.kind === 'host' ? 1 : content.kind === 'component' ? ELEMENTS_IN_A_COMPONENT : 0;
    counted.set(content, own + countInside(file, content));
  }
  return counted.get(content)!;
}

export function countInside(file: File, content: Content): number {
  // Spread children are a list by another name.
  if (content.kind === 'opaque')
    return file.source.parentOf(content.node)?.type === 'JSXSpreadChild' ? ASSUMED_ROWS : 0;
  if (content.kind === 'list') return countRows(file, content.node) * countInChoice(file, partsOf(content));
  return 'children' in content ? content.children.reduce((sum, child) => sum + countInChoice(file, child), 0) : 0;
}

export function estimateSaving(file: File, root: Content): number {
  const elements = countInside(file, root);
  return 1 - (1 + ISLAND_COST + elements * ENGINE_COST) / (1 + elements);
}
