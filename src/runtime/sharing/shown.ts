// Makes what React is given: the tree as it was written, with old elements and forwarders in it.
import { cloneElement, createElement, Fragment, type ReactNode } from 'react';
import { createForwarder } from './forwarders.ts';
import { roleOf } from './known-types.ts';
import { type Element, type ElementRecord, isObject, type Part, type Props } from './records.ts';

/** The list, or a copy of it that holds the old elements among `items`. */
function listToShow(values: unknown[], items: Part[]): unknown[] {
  let copy: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const shown = toShow(items[index], values[index]);
    if (shown !== values[index]) (copy ??= values.slice())[index] = shown;
  }
  // Children that were written side by side are frozen. This tells React that their copies need no keys.
  if (process.env.NODE_ENV !== 'production' && copy && Object.isFrozen(values))
    createElement(Fragment, null, ...(Object.freeze(copy) as ReactNode[]));
  return copy ?? values;
}

/** What React is to get in place of `value`. */
export function toShow(part: Part, value: unknown): unknown {
  if (!isObject(part)) return value;
  return part.kind === 'element'
    ? part.shown
    : part.kind === 'list'
      ? listToShow(value as unknown[], part.items)
      : value;
}

/** For a new record. An element that is not steady keeps its own handlers. */
export function elementToShow(record: ElementRecord, isBlindToContent: boolean): Element {
  const { written, facts, isSteady } = record;
  let changes: Props | undefined;
  const { props } = written;
  for (const name in props) {
    const value = props[name];
    const role = isObject(value) && roleOf(facts!, name, value);
    let shown = value;
    if (role === 'content' || (role === 'watched' && isBlindToContent)) {
      shown = toShow(name === 'children' ? record.children : record.others![name], value);
    } else if ((role === 'event' || role === 'newest') && isSteady) {
      record.hasForwarders = true;
      shown = createForwarder(record, name, role);
    }
    if (shown !== value) (changes ??= {})[name] = shown;
  }
  return changes ? cloneElement(written, changes) : written;
}
