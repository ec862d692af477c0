// Built-in nodes only describe, so one can be reused or patched back to. A place holds what is mounted for it.
import { SingleNode, type TreeNode } from '../dom/node.ts';
import { change, mustWait, wait } from './changes.ts';
import { listenIn } from './events.ts';
import { keepingFocus } from './focus.ts';
import { fail, type VNode } from './vnode.ts';

/** Several DOM nodes, and never none: a node that shows nothing has an empty text node, to mark its place. */
export interface Stretch extends TreeNode {
  moveBeforeDOMNode(before: Node | null, parent: Element): void;
  remove(): void;
  firstNode(): Node;
  lastNode(): Node;
}

export type Content = (Stretch | SingleNode) & {
  /** The places inside it. */
  slots?: readonly (Place | undefined)[] | undefined;
  beforeRemove?(): void;
  /** Tells user code that it leaves the page. Only called after `Place.askForRelease`. */
  release?(): void;
};

/** A built-in node. `Mounted` is the engine's node for it. */
export abstract class Description<Mounted extends Content = Content> implements VNode {
  /** A node is patched by one of the same class, kind and key, and replaced by any other. */
  kind: unknown;
  key: unknown;
  place: Place | undefined;

  constructor(kind?: unknown, key?: unknown) {
    this.kind = kind;
    this.key = key;
    this.place = undefined;
  }

  /** Makes the unmounted engine node. */
  abstract create(place: Place): Mounted;
  abstract update(mounted: Mounted, place: Place, withBeforeRemove: boolean): void;

  /** The same, not yet mounted. */
  copy(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { place: undefined });
  }

  mount(parent: Element, before: Node | null): void {
    // A removal may be waiting.
    if (this.place?.isMounted && mustWait(this.place.root)) wait(this.place.root, {}, () => this.start(parent, before));
    else this.start(parent, before);
  }

  patch(next: VNode, withBeforeRemove = false): void {
    if (!(next instanceof Description)) fail('To change a node into one of your own kind, call patch(node, next).');
    const show = (place: Place): void =>
      listenIn(place.firstNode().parentNode ?? takenOut(), () => place.show(next, withBeforeRemove));
    // Even while the patch waits, `next` is a handle for the one after it.
    if (this.place && mustWait(this.place.root)) this.place.claim(next);
    this.request('patch', show, this.place);
  }

  moveBeforeDOMNode(node: Node | null, parent?: Element): void {
    this.request('move', (place) => {
      const target = parent ?? ((node ?? place.firstNode()).parentNode as Element);
      listenIn(target, () => keepingFocus(place, () => place.moveBeforeDOMNode(node, target)));
    });
  }

  moveBeforeVNode(other: VNode | null, fallback: Node | null): void {
    this.moveBeforeDOMNode(other?.firstNode() ?? fallback);
  }

  beforeRemove(): void {
    this.request('remove', (place) => place.beforeRemove());
  }

  remove(): void {
    if (this.place?.parent && this.place.isMounted)
      fail('Cannot remove a node that is inside another. Patch the outer node with one that lacks it.');
    this.request('remove', (place) => {
      place.leave(false);
      place.remove();
    });
  }

  firstNode(): Node | undefined {
    return this.place?.isMounted ? this.place.firstNode() : undefined;
  }

  private start(parent: Element, before: Node | null): void {
    if (this.place?.isMounted) mountedTwice();
    // Making the place can run user code too, before there is a tree to name.
    change({}, () => {
      const place = new Place(this, undefined);
      change(place, () => listenIn(parent, () => place.mount(parent, before)));
    });
  }

  private request(verb: string, action: (place: Place) => void, purpose: object = action): void {
    const { place } = this;
    // A request that has waited is dropped if its node has left meanwhile, as a state update is in React.
    if (place && mustWait(place.root)) wait(place.root, purpose, () => this.place!.isMounted && action(this.place!));
    else if (place?.isMounted) change(place.root, () => action(place));
    else fail(`Cannot ${verb} a node that is not mounted. Call mount() first.`);
  }
}

function mountedTwice(): never {
  return fail('This node is mounted already. Remove it first, or make a second node.');
}

function takenOut(): never {
  return fail('Other code has taken this node out of its parent. Call remove() on it, and mount it again.');
}

function removeContent(content: Content): void {
  (content instanceof SingleNode ? content.dom : content).remove();
}

export class Place implements Stretch {
  /** Lists compare keys by identity, so any value will do. */
  key: string | null;
  parent: Place | undefined;
  isRemoved = false;
  /** Something in here has asked for it, so it is not enough to take the DOM away. */
  needsRelease = false;
  private description: Description;
  private content: Content;

  constructor(description: Description, parent: Place | undefined) {
    this.key = (description.key ?? null) as string | null;
    this.parent = parent;
    this.description = description;
    this.claim(description);
    this.content = description.create(this);
  }

  get isMounted(): boolean {
    return !this.isRemoved && (!this.parent || this.parent.isMounted);
  }

  get root(): Place {
    return this.parent?.root ?? this;
  }

  /** Makes `description` a handle for this place. */
  claim(description: Description): void {
    const { place } = description;
    const isAnotherTree = place && place !== this && !place.parent && place.description === description;
    if (isAnotherTree && !place.isRemoved) mountedTwice();
    description.place = this;
  }

  /** Patches what is here, or replaces it. */
  show(next: Description, withBeforeRemove: boolean): void {
    const previous = this.description;
    const key = (next.key ?? null) as string | null;
    this.claim(next);
    if (key === this.key && next.kind === previous.kind && next.constructor === previous.constructor) {
      next.update(this.content, this, withBeforeRemove);
    } else {
      this.replace(next.create(this), withBeforeRemove);
      this.key = key;
    }
    this.description = next;
  }

  private replace(replacement: Content, withBeforeRemove: boolean): void {
    const { content } = this;
    if (withBeforeRemove) this.beforeRemove();
    this.release();
    for (const inner of content.slots ?? []) if (inner) inner.isRemoved = true;
    const first = this.firstNode();
    replacement.mount(first.parentNode as Element, first);
    removeContent(content);
    this.content = replacement;
  }

  holds(content: Content): boolean {
    return this.content === content && this.isMounted;
  }

  /** All of a removal but for taking the DOM away. */
  leave(withBeforeRemove: boolean): void {
    if (withBeforeRemove) this.beforeRemove();
    this.release();
    this.isRemoved = true;
  }

  askForRelease(): void {
    if (!this.needsRelease) this.parent?.askForRelease();
    this.needsRelease = true;
  }

  private release(): void {
    if (!this.needsRelease) return;
    this.content.release?.();
    for (const inner of this.content.slots ?? []) inner?.release();
  }

  beforeRemove(): void {
    this.content.beforeRemove?.();
    for (const inner of this.content.slots ?? []) inner?.beforeRemove();
  }

  mount(parent: Element, before: Node | null): void {
    this.content.mount(parent, before);
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    if (this.content instanceof SingleNode) parent.insertBefore(this.content.dom, before);
    else this.content.moveBeforeDOMNode(before, parent);
  }

  remove(): void {
    removeContent(this.content);
  }

  firstNode(): Node {
    return this.content instanceof SingleNode ? this.content.dom : this.content.firstNode();
  }

  lastNode(): Node {
    return this.content instanceof SingleNode ? this.content.dom : this.content.lastNode();
  }
}
