// Plain arrays throughout: allocating a typed array took longer than the loops that fill it.

/**
 * Flags the longest run of rows whose old order still holds. Those stay, and the others move around them.
 * `sources` gives each row's old index, or -1 for a new row.
 */
export function findStayers(sources: readonly number[]): number[] {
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
