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

/** Siblings with no element of their own: a list, a fragment, a component's output or a hole's content. */
export class Group implements TreeNode, Container {
  key: string | null;
  /** What made the children, from what, how, and what it read. The engine only stores the four. */
  source: unknown;
  input: unknown;
  caller: unknown;
  reads: readonly unknown[] | undefined;
  children: readonly TreeNode[];
  dom: Element;

  constructor(key: string | null, source?: unknown, input?: unknown) {
    this.key = key;
    this.source = source;
    this.input = input;
    this.caller = undefined;
    this.reads = undefined;
    this.children = NO_CHILDREN;
    this.dom = undefined as never;
  }

  mount(parent: Element, before: Node | null): void {
    this.dom = parent;
    mountAll(this.children, parent, before);
  }
}

keepOptimised(new Group(null));
