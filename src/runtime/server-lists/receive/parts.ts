// Plain markup as a tree that holds its DOM nodes, much as React's fibers do.
import { isValidElement, type ReactElement } from 'react';
import type { Props } from '../../dom/shape.ts';
import { isShown } from '../is-shown.ts';

export type Element = ReactElement<Props>;

export const TEXT = '#text';

export interface Part {
  /** Its key, or else its index. */
  id: string | number;
  /** A tag, or `TEXT`. An array, a fragment or a list has no node, and its type is a number. */
  type: string | number;
  value: unknown;
  /** An only child, not in an array, takes the place of the first earlier child without a key. */
  isAlone?: boolean;
  parts: Part[];
  /** React keeps no node for the text of an element that holds nothing else. */
  text?: string;
  node?: ChildNode;
}

/** For markup, arrays of it, props and styles. In doubt the answer is no. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || Array.isArray(a) !== Array.isArray(b)) return false;
  const [x, y] = [a, b] as Props[];
  if (isValidElement(a)) return x.type === y.type && x.key === y.key && isSame(x.props, y.props);
  if (Array.isArray(a)) return x.length === y.length && a.every((item, index) => isSame(item, y[index]));
  for (const name in x) if (!isSame(x[name], y[name])) return false;
  for (const name in y) if (!(name in x)) return false;
  return true;
}

export function describe(value: unknown, index = 0): Part {
  if (typeof value !== 'object') return { id: index, type: TEXT, value: '' + value, parts: [] };
  const { type, key, props } = value as Partial<Element>;
  const children = props ? props.children : value;
  const part: Part = { id: key ?? index, type: typeof type === 'string' ? type : +!!type, value, parts: [] };
  if (Array.isArray(children)) {
    children.forEach((child, at) => isShown(child) && part.parts.push(describe(child, at)));
  } else if (isShown(children)) {
    if (typeof type === 'string' && typeof children !== 'object') part.text = '' + children;
    else part.parts.push({ ...describe(children), isAlone: true });
  }
  return part;
}

/** An element, and the elements and texts in it, in document order. */
export function nodesIn(root: Node): ChildNode[] {
  const nodes: ChildNode[] = [];
  const walker = document.createTreeWalker(root, 5 /* NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT */);
  for (let node: Node | null = root; node; node = walker.nextNode()) nodes.push(node as ChildNode);
  return nodes;
}

/** Gives the parts their nodes. The result is undefined if those do not fit. */
export function bind(root: Part, nodes: ChildNode[] = []): Part | undefined {
  let at = 0;
  function fits(part: Part): boolean {
    if (typeof part.type === 'string') {
      part.node = nodes[at++];
      if (part.node?.nodeName.toLowerCase() !== part.type.toLowerCase()) return false;
      if (part.text) at++;
    }
    return part.parts.every(fits);
  }
  return fits(root) && at === nodes.length ? root : undefined;
}
