// Fits a user's own kind of node into the engine.
import { attempt } from './changes.ts';
import { Description, type Place, type Stretch } from './place.ts';
import type { VNode } from './vnode.ts';

/** Where each node was mounted last. One patch can mount it in a new place before it takes it from the old. */
const homes = new WeakMap<VNode, MountedCustom>();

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
    homes.set(this.node, this);
    parent.insertBefore(this.start, before);
    parent.insertBefore(this.end, before);
    attempt(() => this.node.mount(parent, this.end));
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    parent.insertBefore(this.start, before);
    parent.insertBefore(this.end, before);
    attempt(() => this.node.moveBeforeDOMNode(this.end, parent));
  }

  beforeRemove(): void {
    attempt(() => this.node.beforeRemove());
  }

  release(): void {
    if (homes.get(this.node) === this) attempt(() => this.node.remove());
    else while (this.start.nextSibling !== this.end) this.start.nextSibling!.remove();
  }

  remove(): void {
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

class CustomDescription extends Description<MountedCustom> {
  private node: VNode;

  constructor(node: VNode) {
    super(node.constructor);
    this.node = node;
  }

  create(place: Place): MountedCustom {
    place.askForRelease();
    return new MountedCustom(this.node);
  }

  update({ node }: MountedCustom, _place: Place, withBeforeRemove: boolean): void {
    if (node !== this.node) attempt(() => node.patch(this.node, withBeforeRemove));
  }
}

const descriptions = new WeakMap<VNode, CustomDescription>();

export function describe(node: VNode): Description {
  if (node instanceof Description) return node;
  if (!descriptions.has(node)) descriptions.set(node, new CustomDescription(node));
  return Object.assign(descriptions.get(node)!, { key: node.key });
}
