import { describe } from './custom.ts';
import type { Description } from './place.ts';
import { fail, isVNode, notANode, type VNode } from './vnode.ts';

function handleOf(node: unknown): Description {
  return isVNode(node) ? describe(node) : notANode(node);
}

/** Puts the node into `parent`: before `before`, or at the end. */
export function mount(node: VNode, parent: Element | DocumentFragment, before: Node | null = null): void {
  if (typeof parent?.insertBefore !== 'function') fail(`mount() needs an element to mount into, but got ${parent}.`);
  if (before && before.parentNode !== parent) fail('mount() got a `before` node that is not a child of `parent`.');
  handleOf(node).mount(parent as Element, before);
}

/** Makes the mounted `node` show what `next` describes. Afterwards both stand for what is on the page. */
export function patch(node: VNode, next: VNode, withBeforeRemove = false): void {
  handleOf(node).patch(handleOf(next), withBeforeRemove);
}

export function remove(node: VNode, withBeforeRemove = false): void {
  const handle = handleOf(node);
  if (withBeforeRemove) handle.beforeRemove();
  handle.remove();
}
