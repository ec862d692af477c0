// Built-in nodes only describe, so one can be reused or patched back to. A place holds what is mounted for it.
import { SingleNode, type TreeNode } from '../dom/node.ts';
import { listenIn } from './events.ts';
import { fail, type VNode } from './vnode.ts';

/** Several DOM nodes, and never none: a node that shows nothing has an empty text node, to mark its place. */
export interface Stretch extends TreeNode {
  moveBeforeDOMNode(before: Node | null, parent: Element): void;
  /** Removing it is more than taking its DOM away. */
  beforeRemove?(): void;
  remove(): void;
  firstNode(): Node;
  lastNode(): Node;
}

export type Content = Stretch | SingleNode;

function removeContent(content: Content): void {
  (content instanceof SingleNode ? content.dom : content).remove();
}

/** A built-in node. `Mounted` is the engine's node for it. */
export abstract class Description<Mounted extends Content = Content> implements VNode {
  key: unknown;
  place: Place | undefined;

  constructor(key?: unknown) {
    this.key = key;
    this.place = undefined;
  }

  /** Makes the unmounted engine node. */
  abstract create(place: Place): Mounted;
  /** False if `mounted`, which shows `previous`, cannot become this. */
  abstract update(mounted: Mounted, previous: this, place: Place, withBeforeRemove: boolean): boolean;

  placesIn(_mounted: Mounted): readonly (Place | undefined)[] {
    return [];
  }

  mount(parent: Element, before: Node | null): void {
    if (this.place?.isMounted) mountedTwice();
    listenIn(parent, () => new Place(this, undefined).mount(parent, before));
  }

  patch(next: VNode, withBeforeRemove = false): void {
    const place = this.mountedPlace('patch');
    listenIn(place.firstNode().parentNode!, () => place.show(this.checkKind(next), withBeforeRemove));
  }

  moveBeforeDOMNode(node: Node | null, parent?: Element): void {
    const place = this.mountedPlace('move');
    const target = parent ?? ((node ?? place.firstNode()).parentNode as Element);
    listenIn(target, () => place.moveBeforeDOMNode(node, target));
  }

  moveBeforeVNode(other: VNode | null, fallback: Node | null): void {
    this.moveBeforeDOMNode(other?.firstNode() ?? fallback);
  }

  beforeRemove(): void {
    this.mountedPlace('remove').beforeRemove();
  }

  remove(): void {
    const place = this.mountedPlace('remove');
    if (place.parent) fail('Cannot remove a node that is inside another. Patch the outer node with one that lacks it.');
    place.remove();
  }

  firstNode(): Node | undefined {
    return this.place?.isMounted ? this.place.firstNode() : undefined;
  }

  private checkKind(next: VNode): Description {
    return next instanceof Description
      ? next
      : fail('To change a node into one of your own kind, call patch(node, next).');
  }

  private mountedPlace(action: string): Place {
    return this.place?.isMounted
      ? this.place
      : fail(`Cannot ${action} a node that is not mounted. Call mount() first.`);
  }
}

function mountedTwice(): never {
  return fail('This node is mounted already. Remove it first, or make a second node.');
}

export class Place implements Stretch {
  /** Lists compare keys by identity, so any value will do. */
  key: string | null;
  parent: Place | undefined;
  description: Description;
  content: Content;
  isRemoved: boolean;

  constructor(description: Description, parent: Place | undefined) {
    this.key = (description.key ?? null) as string | null;
    this.parent = parent;
    this.isRemoved = false;
    this.description = this.claim(description);
    this.content = description.create(this);
  }

  get isMounted(): boolean {
    return !this.isRemoved && (!this.parent || this.parent.isMounted);
  }

  /** Patches what is here, or replaces it if `next` is of another kind or has another key. */
  show(next: Description, withBeforeRemove: boolean): void {
    const { description: previous, content } = this;
    const key = (next.key ?? null) as string | null;
    this.claim(next);
    if (
      key !== this.key ||
      next.constructor !== previous.constructor ||
      !next.update(content, previous, this, withBeforeRemove)
    ) {
      const replacement = next.create(this);
      const first = this.firstNode();
      if (withBeforeRemove) this.beforeRemove();
      replacement.mount(first.parentNode as Element, first);
      removeContent(content);
      for (const inner of previous.placesIn(content)) if (inner) inner.isRemoved = true;
      this.content = replacement;
      this.key = key;
    }
    this.description = next;
  }

  mount(parent: Element, before: Node | null): void {
    this.content.mount(parent, before);
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    if (this.content instanceof SingleNode) parent.insertBefore(this.content.dom, before);
    else this.content.moveBeforeDOMNode(before, parent);
  }

  beforeRemove(): void {
    if (!(this.content instanceof SingleNode)) this.content.beforeRemove?.();
    for (const inner of this.description.placesIn(this.content)) inner?.beforeRemove();
  }

  remove(): void {
    this.isRemoved = true;
    removeContent(this.content);
  }

  firstNode(): Node {
    return this.content instanceof SingleNode ? this.content.dom : this.content.firstNode();
  }

  lastNode(): Node {
    return this.content instanceof SingleNode ? this.content.dom : this.content.lastNode();
  }

  private claim(description: Description): Description {
    const { place } = description;
    const isAnotherTree = place && place !== this && !place.parent && place.description === description;
    if (isAnotherTree && !place.isRemoved) mountedTwice();
    description.place = this;
    return description;
  }
}
