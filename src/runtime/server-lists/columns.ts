// The form in which rows cross from server components to the client. A column holds what stands at one place in every
// row, so that what the rows have in common is sent once.
import type { ElementType, ReactNode } from 'react';

export const VALUES = 0;
export const ELEMENT = 1;
export const TUPLE = 2;
export const LIST = 3;
export const CHOICE = 4;
export const RECORD = 5;
export const JOINED = 6;

export const SEPARATOR = '|';

/** Below this, React hydrates the whole of the rows in a fraction of a millisecond. */
export const LEAST_ELEMENTS_TO_SEAL = 100;

export type Primitive = string | number | bigint | boolean | null | undefined;
export type Fields = Record<string, Column>;

/** `hasPlainInside`: what is inside it need not become elements. Only the outermost such elements say so. */
export type ElementColumn = [kind: typeof ELEMENT, type: ElementType, key: Column, props: Fields, hasPlainInside?: 1];

/** A primitive is the same in every row. */
export type Column =
  | Primitive
  | [kind: typeof VALUES, ...values: unknown[]]
  | [kind: typeof JOINED, text: string, areNumbers: boolean]
  | ElementColumn
  | [kind: typeof TUPLE, ...items: Column[]]
  | [kind: typeof LIST, length: Column, item: Column]
  | [kind: typeof CHOICE, index: Column, ...options: Column[]]
  | [kind: typeof RECORD, fields: Fields];

/** One render of a list that was hydrated without its rows' insides. */
export interface SealedRender {
  rows: ReactNode[];
  commit?(): void;
  /** Gives the render after this one. Absent once no row is sealed. */
  update?(rows: ReactNode[]): SealedRender | undefined;
}

export interface RowsProps {
  /** A column of one value: the array of rows. */
  packed?: Column;
  /** The rows are only markup that needs nothing of React. */
  isPlain?: true;
  /** Given if they are likely to stay so, and are many. It is a prop, so that a page with no such list need not load it. */
  seal?(packed: Column): SealedRender | undefined;
  /** In place of `packed`, in a list that was packed as part of another's rows. */
  children?: unknown;
}

export const isPrimitive = (value: unknown): value is Primitive =>
  value === null || !(typeof value === 'object' || typeof value === 'function' || typeof value === 'symbol');
