// What is remembered of a tree, and the elements that React is given for it.
import type { ReactElement, ReactNode } from 'react';
import { passOnKeyCheck } from './development.ts';
import { cloneElement } from './react.ts';

/** Of an element or a list. */
export interface NodeRecord {
  /** A list's items, or each prop's name followed by its value. They are copies, since an array may be changed. */
  parts: readonly Part[];
  /** These are absent for a list. */
  type: unknown;
  key: unknown;
  /** The element as the app made it, for as long as meeting it again means that there is nothing to do. */
  written: unknown;
  /** The element that React is given. */
  shown: unknown;
}

/** A node's record, a forwarder, or a value that is compared by identity. */
export type Part = unknown;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** What React is to get in place of `value`. */
export function shownFor(part: Part, value: unknown): unknown {
  if (part === value || !isObject(part)) return value;
  return (part as NodeRecord).shown ?? withSharedItems(value as ReactNode[], (part as NodeRecord).parts);
}

/** The list, or a copy of it that holds the old elements among `parts`. */
function withSharedItems(items: ReactNode[], parts: readonly Part[]): ReactNode[] {
  let copy: ReactNode[] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const item = shownFor(parts[index], items[index]) as ReactNode;
    if (item !== items[index]) (copy ??= items.slice())[index] = item;
  }
  if (process.env.NODE_ENV !== 'production' && copy) passOnKeyCheck(items, copy);
  return copy ?? items;
}

/** The element, or a copy of it that holds the forwarders and the old elements among `parts`. */
export function withSharedProps(
  element: ReactElement,
  props: Record<string, unknown>,
  parts: readonly Part[],
): unknown {
  let changes: Record<string, unknown> | undefined;
  for (let at = 0; at < parts.length; at += 2) {
    const name = parts[at] as string;
    const shown = shownFor(parts[at + 1], props[name]);
    if (shown !== props[name]) (changes ??= {})[name] = shown;
  }
  return changes ? cloneElement(element, changes) : element;
}
