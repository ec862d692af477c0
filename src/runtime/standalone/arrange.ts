// Turns one run of sibling nodes into another with the fewest moves.
import { findStayers } from '../dom/fewest-moves.ts';
import { focusedChildOf, includes } from './focus.ts';
import type { Place } from './place.ts';

/** The row that has the focus always stays. Rows that have passed it must move, so they count as new ones. */
function findStayersAroundFocus(parent: Element, next: readonly Place[], sources: readonly number[]): number[] {
  const child = focusedChildOf(parent);
  const focused = child ? next.findIndex((place, row) => sources[row] >= 0 && includes(place, child)) : -1;
  if (focused < 0) return findStayers(sources);
  const hasPassed = (source: number, row: number): boolean => row < focused !== source < sources[focused];
  return findStayers(sources.map((source, row) => (hasPassed(source, row) ? -1 : source)));
}

/**
 * `sources` gives each next row's index in `previous`, or -1 for a row to mount.
 * `mayClear` allows emptying the parent in one write.
 */
export function arrange(
  previous: readonly Place[],
  next: readonly Place[],
  sources: readonly number[],
  mayClear: boolean,
): void {
  const last = previous.at(-1)!.lastNode();
  const parent = last.parentNode as Element;
  const end = last.nextSibling;
  const kept = Array<number>(previous.length).fill(0);
  let keptCount = 0;
  let isInOrder = true;
  for (let row = 0, lastSource = -1; row < sources.length; row++) {
    const source = sources[row];
    if (source < 0) continue;
    isInOrder &&= source > lastSource;
    kept[(lastSource = source)] = 1;
    keptCount++;
  }
  if (mayClear && !keptCount && !end && previous[0].firstNode() === parent.firstChild) {
    parent.textContent = '';
  } else {
    for (let row = kept.indexOf(0); row >= 0; row = kept.indexOf(0, row + 1)) previous[row].remove();
  }
  if (isInOrder && keptCount === next.length) return;

  const stays: number[] = isInOrder
    ? sources.map((source) => (source < 0 ? 0 : 1))
    : findStayersAroundFocus(parent, next, sources);
  // Front to back, as React does: browsers lay out appended rows faster, and images load in order.
  for (let row = stays.indexOf(0); row >= 0; row = stays.indexOf(0, row)) {
    const stayer = stays.indexOf(1, row);
    const before = stayer < 0 ? end : next[stayer].firstNode();
    for (const stop = stayer < 0 ? next.length : stayer; row < stop; row++) {
      if (sources[row] < 0) next[row].mount(parent, before);
      else next[row].moveBeforeDOMNode(before, parent);
    }
  }
}
