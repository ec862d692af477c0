// The rows of a `<For>`, whoever renders it.
import { Fragment, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';

export interface RowProps<Item = unknown> {
  each: Iterable<Item> | ArrayLike<Item> | null | undefined;
  children: (item: Item, index: number) => ReactNode;
  /** Skips a row whose item and index are unchanged. */
  memo?: boolean;
}

export interface Rows {
  items: readonly unknown[];
  rows: readonly ReactNode[];
}

export function renderRows({ each, children: renderRow, memo }: RowProps, previous?: Rows): Rows {
  // `memo` needs a copy to compare with, in case the array is changed in place.
  const items: readonly unknown[] = Array.isArray(each) && !memo ? each : Array.from(each ?? []);
  const rows: ReactNode[] = Array(items.length);
  const reusable = memo ? previous : undefined;
  for (let index = 0; index < items.length; index++) {
    if (reusable && index < reusable.items.length && Object.is(reusable.items[index], items[index])) {
      rows[index] = reusable.rows[index];
      continue;
    }
    const row = renderRow(items[index], index);
    rows[index] = (row as { key?: unknown } | null)?.key != null ? row : jsx(Fragment, { children: row }, index);
  }
  return { items: memo ? items : [], rows };
}
