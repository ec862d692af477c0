/** What a list needs from its rows. Every node stands for at least one DOM node, so that it can mark a place. */
export interface Placeable {
  mount(parent: Element, before: Node | null): void;
  moveBeforeDOMNode(before: Node | null, parent: Element): void;
  remove(): void;
  firstNode(): Node;
}

export interface TreeNode extends Placeable {
  /** Null matches by position. */
  key: string | null;
  lastNode(): Node;
}

/** A tree node that is exactly one DOM node. */
export abstract class SingleNode<Dom extends ChildNode> implements TreeNode {
  key: string | null;
  /** Set by `mount`, or by whoever adopts an existing DOM node. */
  dom: Dom;

  constructor(key: string | null) {
    this.key = key;
    this.dom = undefined as never;
  }

  abstract mount(parent: Element, before: Node | null): void;

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    parent.insertBefore(this.dom, before);
  }

  remove(): void {
    this.dom.remove();
  }

  firstNode(): Node {
    return this.dom;
  }

  lastNode(): Node {
    return this.dom;
  }
}
