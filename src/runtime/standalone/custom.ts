// Fits a user's own kind of node into the engine.
import { Description, type Place, type Stretch } from './place.ts';
import type { VNode } from './vnode.ts';

/** A user's node between two markers, since it may have no DOM node of its own, and tells only of its first. */
class MountedCustom implements Stretch {
  key = null;
  node: VNode;
  private start = document.createTextNode('');
  private end = document.createTextNode('');

  constructor(node: VNode) {
    this.node = node;
  }

  mount(parent: Element, before: Node | null): void {
    parent.insertBefore(this.start, before);
    this.node.mount(parent, parent.insertBefore(this.end, before));
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    parent.insertBefore(this.start, before);
    this.node.moveBeforeDOMNode(parent.insertBefore(this.end, before), parent);
  }

  beforeRemove(): void {
    this.node.beforeRemove();
  }

  remove(): void {
    this.node.remove();
    this.start.remove();
    this.end.remove();
  }

  firstNode(): Node {
    return this.start;
  }

  lastNode(): Node {
    return this.end;
  }
}

class Custom extends Description<MountedCustom> {
  node: VNode;

  constructor(node: VNode) {
    super();
    this.node = node;
  }

  create(): MountedCustom {
    return new MountedCustom(this.node);
  }

  update({ node }: MountedCustom, _previous: this, _place: Place, withBeforeRemove: boolean): boolean {
    if (node.constructor !== this.node.constructor) return false;
    if (node !== this.node) node.patch(this.node, withBeforeRemove);
    return true;
  }
}

const customs = new WeakMap<VNode, Custom>();

/** Once a user's node exists, a list must remove its rows one by one, as that node may have more to do. */
export const engine = { hasCustomNodes: false };

export function describe(node: VNode): Description {
  if (node instanceof Description) return node;
  engine.hasCustomNodes = true;
  if (!customs.has(node)) customs.set(node, new Custom(node));
  return Object.assign(customs.get(node)!, { key: node.key });
}
