// When React looks up rows by key and two old rows share one, it loses sight of the first and leaves it on the page.
// Where such strays end up depends on which rows move, so a list that has had duplicates is handled React's way.
import type { Container } from '../../dom/group.ts';
import type { TreeNode } from '../../dom/node.ts';
import { isEmptyText } from '../../dom/text.ts';
import { abandon, noteMove } from './lost-rows.ts';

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
): Record<'sources' | 'strays', number[]> {
  const strays: number[] = [];
  let byKey: Map<string | null, number> | undefined;
  const sources = keys.map((key, row) => {
    const isInPlace = old[row]?.key === key;
    if (!byKey && (!isInPlace || areBlank[row])) {
      byKey = new Map();
      for (let index = row; index < old.length; index++) {
        const oldKey = old[index].key;
        if (oldKey !== null && byKey.has(oldKey)) strays.push(byKey.get(oldKey)!);
        byKey.set(oldKey, index);
      }
    }
    if (!byKey || key === null) return isInPlace ? row : -1;
    const source = byKey.get(key) ?? -1;
    byKey.delete(key);
    return source;
  });
  return { sources, strays };
}

export function setChildrenAsReact(
  list: Container,
  next: readonly TreeNode[],
  sources: readonly number[],
  strays: readonly number[],
): void {
  const { children, dom } = list;
  let before = children.at(-1)!.lastNode().nextSibling as Node | null;
  const kept = new Set(sources);
  children.forEach((child, index) => {
    if (strays.includes(index)) abandon(child);
    else if (!kept.has(index)) child.remove();
  });

  let furthest = 0;
  const stays = sources.map((source, row) => source >= furthest && !isEmptyText(next[row]) && (furthest = source) >= 0);
  for (let row = next.length; row--; before = next[row].firstNode()) {
    if (sources[row] < 0) next[row].mount(dom, before);
    else if (!stays[row]) {
      next[row].moveBeforeDOMNode(before, dom);
      noteMove(next[row], dom);
    }
  }
  list.children = next;
}
