// Turns one run of sibling nodes into another with the fewest moves.
import type { Placeable } from './node.ts';

/** Flags the longest run of rows whose old order still holds. Those stay, and the others move around them. */
function findStayers(sources: readonly number[]): Uint8Array {
  const stays = new Uint8Array(sources.length);
  const predecessors = new Int32Array(sources.length);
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
  const kept = new Uint8Array(previous.length);
  let keepsAny = false;
  for (let row = 0; row < sources.length; row++) {
    if (sources[row] < 0) continue;
    kept[sources[row]] = 1;
    keepsAny = true;
  }
  if (mayClear && !keepsAny && !end && (!previous.length || previous[0].firstNode() === parent.firstChild)) {
    parent.textContent = '';
  } else {
    for (let row = 0; row < previous.length; row++) if (!kept[row]) previous[row].remove();
  }

  const stays = findStayers(sources);
  // Front to back, as React does: browsers lay out appended rows faster, and images load in order.
  for (let row = 0; row < next.length; row++) {
    if (stays[row]) continue;
    const stayer = stays.indexOf(1, row);
    const before = stayer < 0 ? end : next[stayer].firstNode();
    for (const stop = stayer < 0 ? next.length : stayer; row < stop; row++) {
      if (sources[row] < 0) next[row].mount(parent, before);
      else next[row].moveBeforeDOMNode(before, parent);
    }
  }
}
