// When React looks up rows by key and two old rows share one, it loses sight of the first and leaves it on the page.
// So the rows of a list that has had duplicates are matched React's way.
import type { Container } from '../../dom/group.ts';
import type { TreeNode } from '../../dom/node.ts';

export const listsWithDuplicates = new WeakSet<Container>();

export function hasDuplicateKeys(rows: readonly TreeNode[]): boolean {
  let keys: Set<string> | undefined;
  for (let row = 0; row < rows.length; row++) {
    const { key } = rows[row];
    if (key !== null && (keys ??= new Set()).size === keys.add(key).size) return true;
  }
  return false;
}

/** Each new row's old index, or -1, and the old rows that React loses. */
export function matchAsReact(
  old: readonly TreeNode[],
  keys: readonly (string | null)[],
  areBlank: readonly boolean[],
): Record<'sources' | 'lost', number[]> {
  const lost: number[] = [];
  let byKey: Map<string | null, number> | undefined;
  const sources = keys.map((key, row) => {
    const isInPlace = old[row]?.key === key;
    if (!byKey && (!isInPlace || areBlank[row])) {
      byKey = new Map();
      for (let index = row; index < old.length; index++) {
        const oldKey = old[index].key;
        if (oldKey !== null && byKey.has(oldKey)) lost.push(byKey.get(oldKey)!);
        byKey.set(oldKey, index);
      }
    }
    if (!byKey || key === null) return isInPlace ? row : -1;
    const source = byKey.get(key) ?? -1;
    byKey.delete(key);
    return source;
  });
  return { sources, lost };
}
