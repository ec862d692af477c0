// Turns one run of sibling nodes into another with the fewest moves.
import { findStayers } from '../dom/fewest-moves.ts';
import type { Place } from './place.ts';

/**
 * `sources` gives each next row's index in `previous`, or -1 for a row to mount.
 * `end` is the DOM node that follows the rows. `mayClear` allows emptying the parent in one write.
 */
export function arrange(
  parent: Element,
  previous: readonly Place[],
  next: readonly Place[],
  sources: readonly number[],
  end: Node | null,
  mayClear: boolean,
): void {
  const kept = Array<number>(previous.length).fill(0);
  let keptCount = 0;
  let isInOrder = true;
  for (let row = 0, last = -1; row < sources.length; row++) {
    const source = sources[row];
    if (source < 0) continue;
    isInOrder &&= source > last;
    kept[(last = source)] = 1;
    keptCount++;
  }
  if (mayClear && !keptCount && !end && (!previous.length || previous[0].firstNode() === parent.firstChild)) {
    parent.textContent = '';
  } else {
    for (let row = kept.indexOf(0); row >= 0; row = kept.indexOf(0, row + 1)) previous[row].remove();
  }
  if (isInOrder && keptCount === next.length) return;

  const stays: number[] = isInOrder ? sources.map((source) => (source < 0 ? 0 : 1)) : findStayers(sources);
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
