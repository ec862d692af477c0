// Compares a tree of elements with the record of the last committed one. Where they are equal, the result holds the old
// element, which React skips. Nothing committed is changed here: new handlers wait in `Comparison` for the commit.
import * as React from 'react';
import { createForwarder, type Forwarder, type Handler } from './forwarders.ts';
import { knownTypes, leftToReact } from './known-types.ts';

type Element = React.ReactElement<Record<string, unknown>> & { ref?: unknown };

/** What is remembered of an element, a list, a style or a ref. A record that comes back unchanged means "equal". */
interface Remembered {
  type: unknown;
  key: unknown;
  ref: unknown;
  /** A list's items, or each name followed by its value. They are copies, since an array or a style may be changed. */
  parts: readonly Part[];
  /** The element as the app made it, for as long as meeting it again means that there is nothing to do. */
  written: unknown;
  /** The element that React is given. */
  shown: unknown;
}

/** A record, a forwarder or a primitive. */
export type Part = unknown;

export interface Comparison {
  forwarders: Forwarder[];
  handlers: Handler[];
}

// Read once: bundlers reach React's CommonJS exports through a getter.
const { cloneElement, Fragment } = React;
const isElement = React.isValidElement as (value: unknown) => value is Element;

/** The part for an object or a function, which may have changed inside. */
const NEVER_EQUAL = NaN;
const NONE: never[] = [];

const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

function remember(
  type: unknown,
  parts: readonly Part[],
  ref?: unknown,
  written?: Element,
  shown?: unknown,
): Remembered {
  return { type, key: written ? written.key : null, ref, parts, written, shown };
}

/** What React is to get in place of `value`. */
export function shownFor(part: Part, value: unknown): unknown {
  if (!isObject(part)) return value;
  const { shown, type, parts } = part as Remembered;
  if (type !== Array) return shown ?? value;
  const items = value as unknown[];
  let copy: unknown[] | undefined;
  for (let index = 0; index < parts.length; index++) {
    const item = shownFor(parts[index], items[index]);
    if (item !== items[index]) (copy ??= items.slice())[index] = item;
  }
  // Children that were written side by side are frozen in development. This tells React that their copies need no keys.
  if (process.env.NODE_ENV !== 'production' && copy && Object.isFrozen(items)) {
    React.createElement(Fragment, null, ...(Object.freeze(copy) as React.ReactNode[]));
  }
  return copy ?? items;
}

function compareList(
  comparison: Comparison,
  last: Remembered | undefined,
  items: unknown[],
  mayBeCloned: boolean,
): Part {
  const before = (last?.type === Array ? last.parts : NONE) as (Remembered | undefined)[];
  let parts: Part[] | undefined = before.length === items.length && before !== NONE ? undefined : [];
  let byKey: Map<unknown, Part> | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const key = (item as Element | undefined)?.key;
    let match: Part = before[index];
    if (key != null && (byKey || before[index]?.key !== key)) {
      // Each record serves one row, even if keys repeat, as its forwarders can call only one row's handlers.
      byKey ??= new Map(before.slice(index).map((part) => [part?.key, part]));
      match = byKey.get(key);
      byKey.delete(key);
    }
    const part = compare(comparison, match, item, mayBeCloned);
    if (part !== before[index]) parts ??= before.slice(0, index);
    parts?.push(part);
  }
  return parts ? remember(Array, parts) : last;
}

function compareStyle(last: Remembered | undefined, style: Record<string, unknown>): Part {
  const parts: Part[] = [];
  for (const name in style) parts.push(name, isObject(style[name]) ? NEVER_EQUAL : style[name]);
  const isEqual = last?.type === Object && last.parts.length === parts.length;
  return isEqual && parts.every((part, index) => part === last.parts[index]) ? last : remember(Object, parts);
}

function compareHandler(comparison: Comparison, last: Part, handler: Handler): Part {
  const current = (last as Forwarder | undefined)?.handler;
  if (!current) return createForwarder(handler);
  if (current !== handler) {
    comparison.forwarders.push(last as Forwarder);
    comparison.handlers.push(handler);
  }
  return last;
}

function compareProp(comparison: Comparison, last: Part, name: string, value: object, mayBeCloned: boolean): Part {
  if (name === 'children' || isElement(value)) return compare(comparison, last, value, mayBeCloned);
  if (typeof value === 'function') {
    return /^on[A-Z]/.test(name) ? compareHandler(comparison, last, value as Handler) : NEVER_EQUAL;
  }
  if (name === 'style') return compareStyle(last as Remembered, value as Record<string, unknown>);
  if (name !== 'ref') return NEVER_EQUAL;
  return (last as Remembered | undefined)?.ref === value ? last : remember(null, NONE, value);
}

/** Null for a type whose children alone can be shared. Undefined for one that is left as it was written. */
function unsteadyPropsOf(type: unknown): readonly string[] | null | undefined {
  // React puts a field's value back in every render.
  if (typeof type === 'string') return type === 'input' || type === 'select' || type === 'textarea' ? null : NONE;
  if (typeof type === 'symbol') return type === (Fragment as unknown) ? NONE : null;
  return knownTypes.get(type as object);
}

function compareElement(
  comparison: Comparison,
  last: Remembered | undefined,
  next: Element,
  mayBeCloned: boolean,
): Part {
  const isMemoised = last?.written === next;
  // A component that clones its child renders it again, so under one the same element is not yet an equal one.
  if (isMemoised && !mayBeCloned) return last;
  const { type, props } = next;
  const unsteadyProps = unsteadyPropsOf(type);
  if (
    unsteadyProps === undefined ||
    (unsteadyProps?.length && unsteadyProps.some((name) => props[name] !== undefined))
  ) {
    return remember(null, NONE, null, next, next);
  }

  const isComponent = isObject(type);
  // React 18 keeps the ref beside the props.
  const ref = props.ref === undefined ? next.ref : null;
  const isMatch = last?.type === type && last.key === next.key;
  const before = isMatch ? last.parts : NONE;
  const handlerCount = comparison.handlers.length;
  let parts: Part[] | undefined =
    isMatch && unsteadyProps && last.ref === ref && typeof ref !== 'function' ? undefined : [];
  let at = 0;
  for (const name in props) {
    const value = props[name];
    const previous = at < before.length && before[at] === name ? before[at + 1] : NEVER_EQUAL;
    let part = value;
    if (isObject(value)) {
      const isShared = unsteadyProps || name === 'children';
      part = isShared ? compareProp(comparison, previous, name, value, isComponent) : NEVER_EQUAL;
      // With lasting handlers and children, a `memo` in the component would miss a change inside the object.
      if (!part && isComponent && unsteadyProps && name !== 'ref') return remember(null, NONE, null, next, next);
    }
    if (part !== previous) parts ??= before.slice(0, at);
    parts?.push(name, part);
    at += 2;
  }

  if (!parts && at === before.length) {
    // Should the old element come back, its handlers have to as well. Forgetting it is safe in a discarded render too.
    if (comparison.handlers.length > handlerCount) last!.written = undefined;
    return last;
  }
  parts ??= before.slice(0, at);
  return isMemoised ? { ...last } : remember(type, parts, ref, next, withSharedParts(next, parts));
}

function withSharedParts(element: Element, parts: readonly Part[]): Element {
  let changes: Record<string, unknown> | undefined;
  for (let at = 0; at < parts.length; at += 2) {
    if (!isObject(parts[at + 1])) continue;
    const value = element.props[parts[at] as string];
    const shown = shownFor(parts[at + 1], value);
    if (shown !== value) (changes ??= {})[parts[at] as string] = shown;
  }
  return changes ? cloneElement(element, changes) : element;
}

/** Returns `last` itself if `value` is equal to what it records. */
export function compare(comparison: Comparison, last: Part, value: unknown, mayBeCloned: boolean): Part {
  if (!isObject(value)) return value;
  if (leftToReact.trees?.has(value)) return NEVER_EQUAL;
  const record = (isObject(last) ? last : undefined) as Remembered | undefined;
  if (isElement(value)) return compareElement(comparison, record, value, mayBeCloned);
  return Array.isArray(value) ? compareList(comparison, record, value, mayBeCloned) : NEVER_EQUAL;
}
