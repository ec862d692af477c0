// When React looks up rows by key and two old rows share one, it loses sight of the first and leaves it on the page.
// Where those rows end up depends on which rows move, so from then on the list is arranged React's way.
import type { Container } from '../dom/group.ts';
import type { TreeNode } from '../dom/node.ts';
import { TextNode } from '../dom/text.ts';

export const listsWithStrays = new WeakSet<Container>();
const strayNodes = new WeakSet<Node>();

export function setChildrenAsReact(
  list: Container,
  next: readonly TreeNode[],
  sources: readonly number[],
  strays: readonly TreeNode[],
): void {
  const { children, dom } = list;
  let before = children.at(-1)!.lastNode().nextSibling as Node | null;
  while (before && strayNodes.has(before)) before = before.nextSibling;
  const kept = new Set(sources);
  children.forEach((child, index) => {
    if (strays.includes(child)) strayNodes.add(child.firstNode());
    else if (!kept.has(index)) child.remove();
  });

  let furthest = 0;
  const stays = sources.map((source, row) => {
    const node = next[row];
    return source >= furthest && !(node instanceof TextNode && !node.text) && (furthest = source) >= 0;
  });
  for (let row = next.length; row--; before = next[row].firstNode()) {
    if (sources[row] < 0) next[row].mount(dom, before);
    else if (!stays[row]) next[row].moveBeforeDOMNode(before, dom);
  }
  list.children = next;
  listsWithStrays.add(list);
}
