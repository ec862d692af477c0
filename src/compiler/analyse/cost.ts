// Estimates the share of React's work that an island saves, for auto mode to weigh.
import { unwrap } from '../source/ast.ts';
import { type Choice, type Content, type List, partsOf } from './content.ts';
import { resolve } from './components.ts';
import type { File } from './file.ts';

// The cost of a mount, in units of what React spends on one element. An update saves more than a mount does,
// but a component may never update, and it must not get slower.
const ISLAND_COST = 14;
const ENGINE_COST = 0.5;

const ASSUMED_ROWS = 30;
/** A component that the engine calls saves its own fiber, and holds at least one element. */
const ELEMENTS_IN_A_COMPONENT = 3;

export const DEFAULT_THRESHOLD = 0.1;

function countRows(file: File, { node }: List): number {
  const callee = node.type === 'CallExpression' ? unwrap(node.callee as never) : undefined;
  const items = callee?.type === 'MemberExpression' ? resolve(file, callee.object).end : undefined;
  const isFixed = items?.type === 'ArrayExpression' && !items.elements.some((element) => element?.spread);
  return (isFixed && items.elements.length) || ASSUMED_ROWS;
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
  if (content.kind === 'list') return countRows(file, content) * countInChoice(file, partsOf(content));
  return 'children' in content ? content.children.reduce((sum, child) => sum + countInChoice(file, child), 0) : 0;
}

export function estimateSaving(file: File, root: Content): number {
  const elements = countInside(file, root);
  return 1 - (1 + ISLAND_COST + elements * ENGINE_COST) / (1 + elements);
}
