/** The protocol of every node. Implement it to make a kind of your own; two nodes are of one kind if of one class. */
export interface VNode {
  /** Matches the node with its old self in a list. */
  key?: unknown;
  mount(parent: Element, before: Node | null): void;
  /** Takes on what `next`, a node of the same kind, describes. This node stays the mounted one. */
  patch(next: VNode, withBeforeRemove: boolean): void;
  /** Null moves it to the end of `parent`, which is the present parent by default. */
  moveBeforeDOMNode(node: Node | null, parent?: Element): void;
  /** Moves it before `other`, or if that is null, before `fallback`. */
  moveBeforeVNode(other: VNode | null, fallback: Node | null): void;
  /** Called while the node is still in the DOM, if the removal was asked for `withBeforeRemove`. */
  beforeRemove(): void;
  remove(): void;
  firstNode(): Node | undefined;
}

/** Shows as text; booleans, null and undefined as nothing. */
export type Primitive = string | number | bigint | boolean | null | undefined;

export type Child = VNode | Primitive | readonly Child[];

export const errorOf = (message: string): Error => new Error(`[next-blocks/dom] ${message}`);

export function fail(message: string): never {
  throw errorOf(message);
}

export function isPrimitive(value: unknown): boolean {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

export function isVNode(value: unknown): value is VNode {
  return typeof value === 'object' && typeof (value as VNode | null)?.mount === 'function';
}

export function notANode(value: unknown): never {
  if (typeof value === 'function') fail('Got a function where a node belongs. If it is a block, call it: Row(props).');
  if ((value as Node | null)?.nodeType)
    fail('Got a DOM node where a node belongs. Wrap it: createBlock(() => element).');
  return fail(
    `Got ${Object.prototype.toString.call(value)} where a node belongs. Use text(), list(), a block or a VNode.`,
  );
}
