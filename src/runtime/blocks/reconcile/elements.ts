// Reading React elements, on React 18 and 19.
import * as React from 'react';
import type { Props } from '../../dom/shape.ts';
import { dialect } from '../../react/react-version.ts';

export type AnyElement = React.ReactElement<Props>;

// Read once: bundlers reach React's CommonJS exports through a getter, which showed in profiles.
export const Fragment = React.Fragment;
export const isElement = React.isValidElement as (value: unknown) => value is AnyElement;

export function refOf(element: AnyElement): unknown {
  return dialect.hasRefProp ? element.props.ref : (element as { ref?: unknown }).ref;
}

/** Whether React shows the value as text, or as nothing. */
export function isText(value: unknown): boolean {
  return (
    typeof value === 'string' ||
    typeof value === 'number' ||
    value == null ||
    typeof value === 'boolean' ||
    (typeof value === 'bigint' && dialect.showsBigInts)
  );
}

/** The items of an array or another collection. A generator is left for React, as reading it would use it up. */
export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  const isCollection = typeof value === 'object' && value && Symbol.iterator in value && !('next' in value);
  return isCollection ? Array.from(value as Iterable<unknown>) : undefined;
}
