// An element that is moved loses the focus, and with it the caret and any half-composed character.
import { withoutHandlers } from './events.ts';

interface Siblings {
  firstNode(): Node;
  lastNode(): Node;
}

/** The child of `parent` that has the focus, or has it inside. */
export function focusedChildOf(parent: Node | null): Node | undefined {
  let node: Node | null = parent && (parent.getRootNode() as Document).activeElement;
  while (node && node.parentNode !== parent) node = node.parentNode;
  return node ?? undefined;
}

export function includes(siblings: Siblings, child: Node | undefined): boolean {
  const last = siblings.lastNode();
  let node: Node | null = siblings.firstNode();
  while (node && node !== child && node !== last) node = node.nextSibling;
  return node === child;
}

/** For a move that cannot be avoided. A field remembers its own selection. As in React, no handler hears of it. */
export function keepingFocus(siblings: Siblings, move: () => void): void {
  const child = focusedChildOf(siblings.firstNode().parentNode);
  if (!includes(siblings, child)) return move();
  let focused = (child!.getRootNode() as Document).activeElement!;
  while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  withoutHandlers(() => {
    move();
    (focused as HTMLElement).focus({ preventScroll: true });
  });
}
