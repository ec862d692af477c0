// Estimates the share of React's work that an island saves, for auto mode to weigh.
import { type Choice, type Content, partsOf } from '../survey/content.ts';
import type { RowCounter } from '../survey/list-lengths.ts';

// For one mount and two updates, in units of what React spends on one element. Measured in Chromium: an island takes
// 22 times as long to mount as an element, and each element in it takes 0.75 of React's time to mount and 0.37 to
// update. React's own update takes half as long as its mount.
const ISLAND_COST = 13;
const ENGINE_COST = 0.55;

const ASSUMED_ROWS = 50;
/** A component that the engine calls saves its own fiber, and holds at least one element. */
const ELEMENTS_IN_A_COMPONENT = 3;

/** Fewer rows than this save less time than the engine takes to load. */
export const ROWS_THAT_PAY = 20;

/** Of several branches, the average is on the page. */
function countInChoice(countRows: RowCounter, choice: Choice): number {
  const counts = choice.map((content) => countElements(countRows, content));
  const hasList = choice.some(({ kind }) => kind === 'list');
  return hasList ? Math.max(...counts) : counts.reduce((sum, count) => sum + count, 0) / (counts.length || 1);
}

const counted = new WeakMap<Content, number>();

function countElements(countRows: RowCounter, content: Content): number {
  if (!counted.has(content)) {
    const own = content.kind === 'host' ? 1 : content.kind === 'component' ? ELEMENTS_IN_A_COMPONENT : 0;
    counted.set(content, own + countInside(countRows, content));
  }
  return counted.get(content)!;
}

export function countInside(countRows: RowCounter, content: Content): number {
  if (content.kind === 'opaque') return content.isSpread ? ASSUMED_ROWS : 0;
  if (content.kind === 'list')
    return (countRows(content.node) ?? ASSUMED_ROWS) * countInChoice(countRows, partsOf(content));
  return 'children' in content ? content.children.reduce((sum, child) => sum + countInChoice(countRows, child), 0) : 0;
}

/** The most rows that the content can show. Those of a list inside a row count for each. */
export function mostRowsIn(countRows: RowCounter, content: Content): number {
  if (content.kind === 'opaque') return content.isSpread ? Infinity : 0;
  const inside = Math.max(0, ...partsOf(content).map((part) => mostRowsIn(countRows, part)));
  return content.kind === 'list' ? (countRows(content.node) ?? Infinity) * Math.max(1, inside) : inside;
}

export function estimateSaving(countRows: RowCounter, root: Content): number {
  const elements = countInside(countRows, root);
  return 1 - (1 + ISLAND_COST + elements * ENGINE_COST) / (1 + elements);
}
