// Drag libraries, tooltips and translators add, move and remove nodes. React survives that, since it holds every node
// by reference. The engine holds only a few, so it watches for such changes and remembers how it had left things.

/** Elements whose children are no longer just the engine's, in the engine's order. */
export const disturbed = new WeakSet<Node>();

/** The parent that each node was taken from, or null for a node that other code brought. */
const homes = new WeakMap<Node, Node | null>();
const firstChildren = new WeakMap<Node, Node | null>();
const nextSiblings = new WeakMap<Node, Node | null>();

let observer: MutationObserver | undefined;
let onElementTaken: (() => void) | undefined;

/** These three give what the engine left, whatever is there now. */
export const parentOf = (node: Node): Node | null => homes.get(node) ?? node.parentNode;
export const firstOf = (node: Node): Node => firstChildren.get(node) ?? node.firstChild!;
export const nextOf = (node: Node): Node => nextSiblings.get(node) ?? node.nextSibling!;

/** The node itself if the engine made it, else the engine's element that other code has put it in. Null if not in `root`. */
export function nearestOwn(node: Node | null, root: Node): Node | null {
  let own = node;
  for (; node && node !== root; node = parentOf(node)) if (homes.get(node) === null) own = node.parentNode;
  return node && own;
}

/** Whether other code brought the node, or one around it. */
const isForeign = (node: Node | null): boolean => !!node && (homes.get(node) === null || isForeign(parentOf(node)));

function noteOnce(links: WeakMap<Node, Node | null>, from: Node, to: Node | null): void {
  if (!links.has(from) && homes.get(from) !== null) links.set(from, to);
}

function note(records: MutationRecord[]): void {
  for (const { target, addedNodes, removedNodes, previousSibling, nextSibling } of records) {
    if (isForeign(target)) continue;
    disturbed.add(target);
    noteOnce(previousSibling ? nextSiblings : firstChildren, previousSibling ?? target, removedNodes[0] ?? nextSibling);
    removedNodes.forEach((node, index) => {
      noteOnce(nextSiblings, node, removedNodes[index + 1] ?? nextSibling);
      noteOnce(homes, node, target);
      if (node.nodeType === 1 && homes.get(node)) {
        watch(node, onElementTaken!);
        onElementTaken!();
      }
    });
    addedNodes.forEach((node) => noteOnce(homes, node, null));
  }
}

/** `onTaken` hears whenever other code has taken one of the engine's elements from its place. */
export function watch(root: Node, onTaken: () => void): void {
  onElementTaken = onTaken;
  (observer ??= new MutationObserver(note)).observe(root, { childList: true, subtree: true });
}

/** An observer cannot forget one node, but it can be asked to look for nothing there. */
export function stopWatching(root: Node): void {
  observer!.observe(root, { attributeFilter: [] });
}

/** Call before relying on anything here: an observer is only told of changes later. */
export function noticeOutsideChanges(): void {
  if (observer) note(observer.takeRecords());
}

/** Being watched would make it 10% slower to add rows, and 40% slower to clear them. A few writes are not worth a pause. */
export function makeOwnChanges(root: Node, movesNodes: boolean, change: () => void): void {
  noticeOutsideChanges();
  if (movesNodes) stopWatching(root);
  try {
    change();
  } finally {
    // Elements that were taken out of the root are watched even during a pause.
    observer!.takeRecords();
    if (movesNodes) watch(root, onElementTaken!);
  }
}
