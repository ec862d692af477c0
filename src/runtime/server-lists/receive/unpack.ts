// Puts columns together again as the elements that React would have received.
import { type ElementType, lazy, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../../dom/shape.ts';
import { CHOICE, type Column, ELEMENT, type Fields, JOINED, LIST, RECORD, SEPARATOR, TUPLE } from '../columns.ts';

/** Reads the props of an element whose inside is plain markup, in a way of its own. */
export type PlainInsideHook = (props: Fields) => Reader<Props>;

/** Each call gives the value for the next row. */
export type Reader<Value = unknown> = () => Value;

/** React delivers a client component as a lazy type, and would remount one that changed from that to the bare type. */
function asDelivered(type: ElementType): ElementType {
  if (typeof type === 'string' || typeof type === 'symbol') return type;
  // oxlint-disable-next-line unicorn/no-thenable -- A promise would suspend, though the component is here.
  return lazy(() => ({ then: (resolve: (module: unknown) => void) => resolve({ default: type }) }) as never);
}

export function readFields(fields: Fields, hook?: PlainInsideHook): Reader<Props> {
  const names = Object.keys(fields);
  const readers = names.map((name) => readerOf(fields[name], hook));
  return () => {
    const props: Props = {};
    for (let index = 0; index < names.length; index++) props[names[index]] = readers[index]();
    return props;
  };
}

/** An empty object stands in for the inside. */
export const withoutInside: PlainInsideHook = (props) => readFields({ ...props, children: [RECORD, {}] });

export function readerOf(column: Column, hook?: PlainInsideHook): Reader {
  if (!Array.isArray(column)) return () => column;
  const readParts = (): Reader[] => Array.from(column.slice(1) as Column[], (part) => readerOf(part, hook));
  switch (column[0]) {
    case ELEMENT: {
      const [type, key] = [asDelivered(column[1]), readerOf(column[2])];
      const props = column[4] && hook ? hook(column[3]) : readFields(column[3], hook);
      return () => jsx(type, props(), (key() ?? undefined) as string | undefined);
    }
    case TUPLE: {
      const items = readParts();
      return () => items.map((item) => item());
    }
    case LIST: {
      const [length, item] = readParts();
      return () => Array.from({ length: length() as number }, item);
    }
    case CHOICE: {
      const [index, ...options] = readParts();
      return () => options[index() as number]();
    }
    case RECORD:
      return readFields(column[1]);
    default: {
      const values = column[0] === JOINED ? column[1].split(SEPARATOR) : column.slice(1);
      let at = 0;
      return column[0] === JOINED && column[2] ? () => +values[at++]! : () => values[at++];
    }
  }
}

export const unpack = (packed: Column, hook?: PlainInsideHook): ReactNode[] => readerOf(packed, hook)() as ReactNode[];
