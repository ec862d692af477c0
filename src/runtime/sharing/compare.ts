// Compares a tree of elements with the record of the last committed one. Each function gives back the old record if
// the two are equal, and a new one if not. New handlers wait in `retargets`, as React may discard the render.
import type { ReactElement } from 'react';
import { LAGGING, type Limits } from '../../rules/contract.ts';
import { mayReadRef } from './development.ts';
import { compareHandler, type Forwarder, type Handler, type Retargets } from './forwarders.ts';
import { knownTypes } from './known-types.ts';
import { Fragment, isValidElement } from './react.ts';
import { isObject, type NodeRecord, type Part, withSharedProps } from './record.ts';

type Props = Record<string, unknown>;
type Element = ReactElement<Props> & { ref?: unknown };
/** Only its fields tell whether an old part is a record, and of what. */
type Last = Partial<NodeRecord> | undefined;

// Read once: bundlers reach React's CommonJS exports through a getter.
const isElement = isValidElement as (value: unknown) => value is Element;

/** The part for an object or a function, which may have changed inside. */
const NEVER_EQUAL = NaN;
const NONE: never[] = [];

/** What `renderReact` has returned. Absent until it is used. */
let leftToReact: WeakSet<object> | undefined;

export function leaveToReact(tree: object): void {
  (leftToReact ??= new WeakSet()).add(tree);
}

function remember(parts: readonly Part[], written?: Element, shown?: unknown): NodeRecord {
  return { parts, type: written?.type, key: written?.key, written, shown };
}

function compareList(retargets: Retargets, last: Last, items: unknown[], mayBeCloned?: boolean): Part {
  const before = ((!last?.type && last?.parts) || NONE) as Last[];
  let parts: Part[] | undefined = before.length === items.length && before !== NONE ? undefined : [];
  let byKey: Map<unknown, Last> | undefined;
  for (let index = 0; index < items.length; index++) {
    const key = (items[index] as Element | undefined)?.key;
    let match = before[index];
    if (key != null && (byKey || match?.key !== key)) {
      // Each record serves one row, even if keys repeat, as its forwarders can call only one row's handlers.
      byKey ??= new Map(before.slice(index).map((part) => [part?.key, part]));
      match = byKey.get(key);
      byKey.delete(key);
    }
    const part = compare(retargets, match, items[index], mayBeCloned);
    if (part !== before[index]) parts ??= before.slice(0, index);
    parts?.push(part);
  }
  return parts ? remember(parts.slice()) : last;
}

/** A text that tells what the style holds. `sx` nests selectors and breakpoints; the limit on depth ends any cycle. */
function describeStyle(style: unknown, depth: number): Part {
  if (!isObject(style)) return typeof style + style;
  if (!depth || style.constructor !== Object) return NEVER_EQUAL;
  let text = ';';
  for (const name in style) {
    const part = describeStyle((style as Props)[name], depth - 1);
    if (!part) return NEVER_EQUAL;
    text += JSON.stringify([name, part]);
  }
  return text;
}

/** For a prop that is an object or a function. */
function compareProp(retargets: Retargets, last: Part, name: string, value: object, mayBeCloned?: boolean): Part {
  if (name === 'children' || isElement(value)) return compare(retargets, last as Last, value, mayBeCloned);
  if (name === 'style' || name === 'sx') return describeStyle(value, 3);
  if (typeof value !== 'function') return name === 'ref' ? value : NEVER_EQUAL;
  return /^on[A-Z]/.test(name) ? compareHandler(retargets, last as Forwarder, value as Handler) : NEVER_EQUAL;
}

/** Null for a type whose children alone can be shared. Undefined for one that is left as it was written. */
function limitsOf(type: unknown): Limits | null | undefined {
  if (isObject(type)) return knownTypes.get(type);
  // React puts a field's value back in every render.
  if (typeof type === 'string') return type === 'input' || type === 'select' || type === 'textarea' ? null : NONE;
  return type === (Fragment as unknown) ? NONE : null;
}

function compareElement(retargets: Retargets, last: Last, next: Element, mayBeCloned?: boolean): Part {
  const isMemoised = last?.written === next;
  // A component that clones its child renders it again, so under one the same element is not yet an equal one.
  if (isMemoised && !mayBeCloned) return last;
  const type = next.type;
  // React 18 keeps the ref beside the props.
  const props =
    (process.env.NODE_ENV === 'production' || mayReadRef()) && next.ref ? { ...next.props, ref: next.ref } : next.props;
  const limits = limitsOf(type);
  if (limits === undefined) return remember(NONE, next, next);

  const isComponent = isObject(type);
  const before = last?.type === type && last.key === next.key ? last.parts! : NONE;
  const retargetCount = retargets?.length;
  let parts: Part[] | undefined = limits && before !== NONE && !limits.isBusy?.() ? undefined : [];
  let at = 0;
  for (const name in props) {
    const value = props[name];
    const previous = before[at] === name ? before[at + 1] : NEVER_EQUAL;
    // -0 passes for 0, but a component may format it as "-0".
    let part = Object.is(value, -0) ? NEVER_EQUAL : value;
    if (isObject(value)) {
      const isShared = name === 'children' || limits;
      part = isShared ? compareProp(retargets, previous, name, value, isComponent) : NEVER_EQUAL;
    }
    if (part !== previous) {
      // With lasting handlers and children, a `memo` in a steady component would miss a change inside an object.
      const isLeftAsWritten =
        isComponent &&
        limits &&
        ((!part && isObject(value) && name !== 'ref' && name !== 'sx') ||
          (value !== undefined && limits.includes(name)));
      if (isLeftAsWritten) return remember(NONE, next, next);
      parts ??= before.slice(0, at);
    }
    parts?.push(name, part);
    at += 2;
  }

  if (!parts && at === before.length) {
    // Should the old element come back, its handlers have to as well. Forgetting it is safe in a discarded render too.
    if (retargets?.length !== retargetCount) last!.written = undefined;
    return last;
  }
  // With one part too many, the next render differs as well.
  if (before !== NONE && limits?.includes(LAGGING)) parts?.push(0);
  parts ??= before.slice(0, at);
  // An array that was pushed to keeps spare room, which would be most of a record's size.
  return isMemoised ? { ...last } : remember(parts.slice(), next, withSharedProps(next, props, parts));
}

export function compare(retargets: Retargets, last: Last, value: unknown, mayBeCloned?: boolean): Part {
  if (!isObject(value)) return value;
  if (leftToReact?.has(value)) return NEVER_EQUAL;
  if (isElement(value)) return compareElement(retargets, last, value, mayBeCloned);
  return Array.isArray(value) ? compareList(retargets, last, value, mayBeCloned) : NEVER_EQUAL;
}
