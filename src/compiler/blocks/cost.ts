// Estimates the share of React's work that an island saves, for auto mode to weigh.
import type { RowRead } from '../prove/row-reads.ts';
import { walk } from '../source/ast.ts';
import type { FunctionNode } from '../source/syntax.ts';
import { type Choice, type Content, hasList, partsOf } from '../source/content.ts';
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

const LEAST_ELEMENTS_TO_COMPARE = 3;

/** Not for a thin wrapper, nor where a value that must be a primitive is sure to be an object. */
export function isWorthComparing(fn: FunctionNode, reads: RowRead[]): boolean {
  let elements = 0;
  walk(fn, ({ type }) => void (elements += Number(type === 'JSXElement')));
  const isObject = ({ code }: RowRead): boolean =>
    code === 'props.children' || reads.some((other) => other.code.replaceAll('?.', '.').includes(`${code}.`));
  return elements >= LEAST_ELEMENTS_TO_COMPARE && !reads.some((read) => read.use !== 'identity' && isObject(read));
}

export const isTooSmallToPay = (countRows: RowCounter, root: Content): boolean =>
  estimateSaving(countRows, root) <= 0 && !hasList(root);
