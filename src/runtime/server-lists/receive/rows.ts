'use client';
// The one client component that stands for every server list. In a browser, React gets the elements that it would have.
import type { ReactNode } from 'react';
import type { RowsProps } from '../columns.ts';
import { readInsideAsHtml } from './rows-html.ts';
import { readerOf } from './unpack.ts';

export function Rows({ packed, slotted }: RowsProps): ReactNode {
  let next = 0;
  return readerOf(packed, { readSlot: () => slotted[next++], readInsideAsHtml })() as ReactNode;
}
