/** A part of a mounted tree. It may stand for any number of DOM nodes, or for none. */
export interface TreeNode {
  /** Null matches by position. */
  key: string | null;
  mount(parent: Element, before: Node | null): void;
}

/** A tree node that is exactly one DOM node. */
export abstract class SingleNode<Dom extends ChildNode = ChildNode> implements TreeNode {
  key: string | null;
  /** Set by `mount`, or by whoever adopts an existing DOM node. */
  dom: Dom;

  constructor(key: string | null) {
    this.key = key;
    this.dom = undefined as never;
  }

  abstract mount(parent: Element, before: Node | null): void;
}

/** Holds the position of a child that shows nothing. As in React, it has no DOM node. */
export const BLANK: TreeNode = { key: null, mount() {} };
