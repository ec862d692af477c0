// The form in which rows cross from server components to the client. A column holds what stands at one place in every
// row, so that what the rows have in common is sent once.
import type { ElementType } from 'react';

export const VALUES = 0;
export const ELEMENT = 1;
export const TUPLE = 2;
export const LIST = 3;
export const CHOICE = 4;
export const RECORD = 5;
export const JOINED = 6;
export const SLOT = 7;

export const SEPARATOR = '|';

export type Primitive = string | number | boolean | null | undefined;
export type Props = Record<string, unknown>;
export type Fields = Record<string, Column>;

/** A primitive is the same in every row. A slot takes the next of the elements that React has sent itself. */
export type Column =
  | Primitive
  | [kind: typeof VALUES, ...values: Primitive[]]
  | [kind: typeof JOINED, text: string, areNumbers: boolean]
  | [kind: typeof ELEMENT, type: ElementType, key: Column, props: Fields]
  | [kind: typeof TUPLE, ...items: Column[]]
  | [kind: typeof LIST, length: Column, item: Column]
  | [kind: typeof CHOICE, index: Column, ...options: Column[]]
  | [kind: typeof RECORD, fields: Fields]
  | [kind: typeof SLOT];

export interface RowsProps {
  /** A column of one value: the array of rows. */
  packed: Column;
  /** What goes in the slots, in the order of the page. */
  slotted: unknown[];
}

export const isPrimitive = (value: unknown): value is Primitive =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' || value == null;
