// Nodes that are a run of other nodes.
import { KeyFinder } from '../dom/key-finder.ts';
import { keepOptimised } from '../dom/keep-optimised.ts';
import { arrange } from './arrange.ts';
import { describe } from './custom.ts';
import { TextDescription } from './leaves.ts';
import { Description, Place, type Stretch } from './place.ts';
import { propNameOf } from './placeholders.ts';
import { type Child, fail, isPrimitive, isVNode, notANode, type VNode } from './vnode.ts';

export function describeChild(child: unknown): Description {
  if (child instanceof Description) return child;
  if (isPrimitive(child)) return new TextDescription(child);
  if (Array.isArray(child)) return new ListDescription(child.map(describeChild));
  // Inside a block's function. The block puts the real value in its place before anything is mounted.
  if (propNameOf(child) !== undefined) return child as Description;
  return isVNode(child) ? describe(child) : notANode(child);
}

export class Rows implements Stretch {
  key = null;
  slots: readonly Place[];

  constructor(slots: readonly Place[]) {
    this.slots = slots;
  }

  mount(parent: Element, before: Node | null): void {
    for (const place of this.slots) place.mount(parent, before);
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    for (const place of this.slots) place.moveBeforeDOMNode(before, parent);
  }

  remove(): void {
    for (const place of this.slots) place.remove();
  }

  firstNode(): Node {
    return this.slots[0].firstNode();
  }

  lastNode(): Node {
    return this.slots.at(-1)!.lastNode();
  }
}

/** Rows match by key, and by position when they have none. */
export class ListDescription extends Description<Rows> {
  rows: readonly Description[];

  constructor(rows: readonly Description[], kind?: unknown, key?: unknown) {
    super(kind, key);
    this.rows = rows.length ? rows : [new TextDescription('')];
  }

  create(place: Place): Rows {
    return new Rows(this.rows.map((row) => new Place(row, place)));
  }

  update(mounted: Rows, place: Place, withBeforeRemove: boolean): void {
    const { rows } = this;
    const old = mounted.slots;
    let row = 0;
    for (; row < rows.length && row < old.length && old[row].key === (rows[row].key ?? null); row++) {
      old[row].show(rows[row], withBeforeRemove);
    }
    if (row === rows.length && row === old.length) return;

    const next: Place[] = Array(rows.length);
    const sources: number[] = Array(rows.length);
    const finder = new KeyFinder(old, row);
    for (let index = 0; index < row; index++) next[(sources[index] = index)] = old[index];
    for (; row < rows.length; row++) {
      const source = (sources[row] = finder.take(rows[row].key ?? null, row));
      if (source < 0) next[row] = new Place(rows[row], place);
      else (next[row] = old[source]).show(rows[row], withBeforeRemove);
    }
    finder.forEachLeftOver((index) => old[index].leave(withBeforeRemove));
    // A user's node may leave its DOM behind, to fade it out.
    arrange(old, next, sources, !place.needsRelease);
    mounted.slots = next;
  }
}

/** Several nodes side by side. */
export function multi(nodes: readonly Child[]): VNode {
  if (!Array.isArray(nodes)) fail(`Expected an array of nodes, but got ${String(nodes)}.`);
  return describeChild(nodes);
}

/** A keyed list of nodes. */
export function mapArray(nodes: readonly Child[]): VNode {
  return multi(nodes);
}

/** A node for each item, matched by the node's `key`, else by index. */
export function list<Item>(items: Iterable<Item>, render: (item: Item, index: number) => Child): VNode {
  if (typeof render !== 'function') fail('list() takes the items, and a function that makes a node for each.');
  const all: readonly Item[] = Array.isArray(items) ? items : [...items];
  const rows: Description[] = Array(all.length);
  for (let index = 0; index < all.length; index++) rows[index] = describeChild(render(all[index], index));
  return new ListDescription(rows);
}

/** `render` is only called while the condition holds. */
export function toggler(condition: unknown, render: () => Child): VNode {
  return new ListDescription(condition ? [describeChild(render())] : []);
}

keepOptimised(new Place(new ListDescription([]), undefined));
