// Turns templates back into the elements that were written, for React to take over.
import { cloneElement, type ReactNode } from 'react';
import { type AnyElement, Fragment, isElement, itemsOf } from '../reconcile/elements.ts';
import { elementsOf, MappedRows } from '../reconcile/mapped-rows.ts';
import { Filled } from './filled.ts';

function mapIfChanged(items: readonly unknown[]): readonly unknown[] {
  let mapped: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = toElements(items[index]);
    if (!Object.is(item, items[index])) (mapped ??= [...items])[index] = item;
  }
  return mapped ?? items;
}

/** What holds no template keeps its identity. */
export function toElements(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Filled) return value.render!(mapIfChanged(value.values), value.key ?? undefined);
  if (value instanceof MappedRows) return (value.elements ??= elementsOf(value));
  if (isElement(value)) {
    return typeof value.type === 'string' || value.type === Fragment ? withElementChildren(value) : value;
  }
  const items = itemsOf(value);
  const mapped = items && mapIfChanged(items);
  return mapped === items ? value : mapped;
}

const withElementChildren = (element: AnyElement): AnyElement =>
  withChildren(element, toElements(element.props.children));

/** For all that an island was given. A component at its root has templates among its children too. */
export const toReact = (content: Filled | AnyElement): AnyElement =>
  content instanceof Filled ? (toElements(content) as AnyElement) : withElementChildren(content);

export function withChildren(element: AnyElement, mapped: unknown): AnyElement {
  const { children } = element.props;
  if (Object.is(mapped, children)) return element;
  // Children that were written side by side are frozen in development. Passed as an array, they would need keys.
  const areStatic = Array.isArray(children) && children.length > 1 && Object.isFrozen(children);
  return cloneElement(element, undefined, ...((areStatic ? mapped : [mapped]) as ReactNode[]));
}
