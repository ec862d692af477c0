// Turns one run of sibling nodes into another with the fewest moves.
import type { Placeable } from './node.ts';

// Plain arrays throughout: allocating a typed array took longer than the loops that fill it.

/** Flags the longest run of rows whose old order still holds. Those stay, and the others move around them. */
function findStayers(sources: readonly number[]): number[] {
  const stays = Array<number>(sources.length).fill(0);
  const predecessors = Array<number>(sources.length);
  const runEnds: number[] = [];
  for (let row = 0; row < sources.length; row++) {
    const source = sources[row];
    if (source < 0) continue;
    let high = runEnds.length;
    let low = high && sources[runEnds[high - 1]] < source ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[runEnds[middle]] < source) low = middle + 1;
      else high = middle;
    }
    predecessors[row] = low ? runEnds[low - 1] : -1;
    runEnds[low] = row;
  }
  for (let row = runEnds.at(-1) ?? -1; row >= 0; row = predecessors[row]) stays[row] = 1;
  return stays;
}

/**
 * `sources` gives each next row's index in `previous`, or -1 for a row to mount.
 * `end` is the DOM node that follows the rows. `mayClear` allows emptying the parent in one write.
 */
export function arrange(
  parent: Element,
  previous: readonly Placeable[],
  next: readonly Placeable[],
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
