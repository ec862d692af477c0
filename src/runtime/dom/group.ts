import { arrange } from './arrange.ts';
import type { TreeNode } from './node.ts';
import { keepOptimised } from './keep-optimised.ts';

export const NO_CHILDREN: readonly TreeNode[] = [];

/** A node whose children can be exchanged. */
export interface Container {
  children: readonly TreeNode[];
  /** The element that holds the children's DOM nodes. */
  dom: Element;
}

export function mountAll(nodes: readonly TreeNode[], parent: Element, before: Node | null): void {
  for (let index = 0; index < nodes.length; index++) nodes[index].mount(parent, before);
}

/** A container without children owns its whole element, which may hold plain text. */
export function setChildren(
  container: Container,
  next: readonly TreeNode[],
  sources: readonly number[],
  mayClear = true,
): void {
  const { children, dom } = container;
  arrange(dom, children, next, sources, children.at(-1)?.lastNode().nextSibling ?? null, mayClear);
  container.children = next;
}

/** Siblings with no element of their own: a list, a fragment, a component's output or a hole's content. */
export class Group implements TreeNode, Container {
  key: string | null;
  /** What made the children, from what, and how. The engine only stores the three. */
  source: unknown;
  input: unknown;
  caller: unknown;
  children: readonly TreeNode[];
  dom: Element;

  constructor(key: string | null, source?: unknown, input?: unknown) {
    this.key = key;
    this.source = source;
    this.input = input;
    this.caller = undefined;
    this.children = NO_CHILDREN;
    this.dom = undefined as never;
  }

  mount(parent: Element, before: Node | null): void {
    this.dom = parent;
    mountAll(this.children, parent, before);
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    for (const child of this.children) child.moveBeforeDOMNode(before, parent);
  }

  remove(): void {
    for (const child of this.children) child.remove();
  }

  firstNode(): Node {
    return this.children[0].firstNode();
  }

  lastNode(): Node {
    return this.children.at(-1)!.lastNode();
  }
}

keepOptimised(new Group(null));
