// Rows that React has lost sight of stay on the page. It puts a new node right before the next one that it keeps in
// place, and so after any such strays, whichever list they came from.
import type { TreeNode } from '../../dom/node.ts';
import type { RenderPass } from './render-pass.ts';

const strays = new WeakSet<Node>();
/** The nodes of each parent that the commit at hand leaves where they are. */
const stayers = new WeakMap<Element, Set<Node>>();

function nodesOf(row: TreeNode): Node[] {
  const nodes = [row.firstNode()];
  while (nodes.at(-1) !== row.lastNode()) nodes.push(nodes.at(-1)!.nextSibling!);
  return nodes;
}

export function abandon(row: TreeNode): void {
  for (const node of nodesOf(row)) if (node.nodeValue !== '') strays.add(node);
}

export function noteMove(row: TreeNode, parent: Element): void {
  for (const node of nodesOf(row)) stayers.get(parent)?.delete(node);
}

/** Call while rendering. Once all else is committed, what is new in `parent` goes where React would have put it. */
export function keepStraysAhead(pass: RenderPass, parent: Element): void {
  if (pass.lastTasks.has(parent)) return;
  const inPlace = new Set([...parent.childNodes].filter((node) => node.nodeValue !== ''));
  stayers.set(parent, inPlace);
  pass.lastTasks.set(parent, () => {
    let placed: Node[] = [];
    for (const node of Array.from(parent.childNodes)) {
      if (strays.has(node)) node.after(...placed);
      else if (inPlace.has(node)) placed = [];
      else placed.push(node);
    }
  });
}
