// Adds, moves and removes the children of one element. As in React, a node goes before the next one that stays where it
// is, or else at the end, so the page is React's even where other code has changed the children too.
import { findStayers } from './fewest-moves.ts';
import { type Container, Group } from './group.ts';
import { BLANK, type SingleNode, type TreeNode } from './node.ts';
import { disturbed } from './outside-changes.ts';

/** New children for a list. */
export interface Change {
  list: Container;
  next: readonly TreeNode[];
  /** Each next child's old index, or -1 for one to mount. */
  sources: readonly number[];
  /** The old children that React would lose sight of, and so leave on the page. */
  lost?: readonly number[];
}

function collectDom(node: TreeNode, found: ChildNode[]): void {
  if (node instanceof Group) for (const child of node.children) collectDom(child, found);
  else if (node !== BLANK) found.push((node as SingleNode).dom);
}

function removeOld(parent: Element, { list: { children }, sources, lost }: Change): void {
  const kept = Array<number>(children.length).fill(0);
  for (let row = 0; row < sources.length; row++) if (sources[row] >= 0) kept[sources[row]] = 1;
  for (const row of lost ?? []) kept[row] = 1;
  const leaving: ChildNode[] = [];
  for (let row = kept.indexOf(0); row >= 0; row = kept.indexOf(0, row + 1)) collectDom(children[row], leaving);
  if (leaving.length > 1 && !disturbed.has(parent) && leaving.length === parent.childNodes.length) {
    parent.textContent = '';
  } else {
    for (const node of leaving) node.remove();
  }
}

/** React moves each row that an originally later row now precedes. Fewer moves only end alike among our own nodes. */
function findMovers({ next, sources }: Change, asReact: boolean, movers: Set<TreeNode>): void {
  let stays: number[] | undefined;
  for (let row = 0, furthest = 0; row < sources.length; row++) {
    if (sources[row] < 0 || next[row] === BLANK) continue;
    if (sources[row] >= furthest) furthest = sources[row];
    else if (asReact) movers.add(next[row]);
    else stays ??= findStayers(sources);
  }
  for (let row = stays?.indexOf(0) ?? -1; row >= 0; row = stays!.indexOf(0, row + 1)) {
    if (sources[row] >= 0) movers.add(next[row]);
  }
}

/**
 * `siblings` gives what stands in `parent` before `end` once the changes are made, which are to lists among them.
 * It goes front to back, as React does: browsers lay out appended rows faster, and images load in order.
 */
export function rearrange(
  parent: Element,
  changes: readonly Change[],
  siblings: () => readonly TreeNode[],
  end: Node | null,
): void {
  const movers = new Set<TreeNode>();
  if (changes.some(({ lost }) => lost?.length)) disturbed.add(parent);
  for (const change of changes) {
    removeOld(parent, change);
    findMovers(change, disturbed.has(parent), movers);
    change.list.children = change.next;
  }
  if (!movers.size && !changes.some(({ sources }) => sources.includes(-1))) return;

  const waiting: SingleNode[] = [];
  function placeWaiting(before: Node | null): void {
    // React throws if other code has taken that node away.
    if (before && before.parentNode !== parent) return;
    for (const node of waiting.splice(0)) {
      if (node.dom) parent.insertBefore(node.dom, before);
      else node.mount(parent, before);
    }
  }
  function visit(node: TreeNode, isInMover: boolean): void {
    const isMoved = isInMover || (movers.size > 0 && movers.has(node));
    if (node instanceof Group) {
      node.dom = parent;
      for (let row = 0; row < node.children.length; row++) visit(node.children[row], isMoved);
    } else if (node !== BLANK) {
      const { dom } = node as SingleNode;
      if (isMoved || !dom) waiting.push(node as SingleNode);
      else if (waiting.length) placeWaiting(dom);
    }
  }
  const nodes = siblings();
  // Where the only change is to this very list, a row that stays is only looked into for a node to place others before.
  const sources = changes.length === 1 && changes[0].next === nodes ? changes[0].sources : undefined;
  for (let row = 0; row < nodes.length; row++) {
    if (!sources || waiting.length || sources[row] < 0 || movers.has(nodes[row])) visit(nodes[row], false);
  }
  placeWaiting(end);
  placeWaiting(null);
}
