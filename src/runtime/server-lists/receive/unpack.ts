// Puts columns together again as the elements that React would have received.
import { type ElementType, lazy } from 'react';
import { jsx } from 'react/jsx-runtime';
import {
  CHOICE,
  type Column,
  ELEMENT,
  type Fields,
  JOINED,
  LIST,
  type Props,
  RECORD,
  SEPARATOR,
  SLOT,
  TUPLE,
} from '../columns.ts';

/** Each call gives the value for the next row. */
export type Reader<Value = unknown> = () => Value;

interface Sources {
  readSlot?: Reader;
  /** On the server: reads an element's props with a string in place of its children, if it can. */
  readInsideAsHtml?(type: ElementType, props: Fields): Reader<Props> | undefined;
}

/** React delivers a client component as a lazy type, and would remount one that changed from that to the bare type. */
function asDelivered(type: ElementType): ElementType {
  if (typeof type === 'string' || typeof type === 'symbol') return type;
  // oxlint-disable-next-line unicorn/no-thenable -- A promise would suspend, though the component is here.
  return lazy(() => ({ then: (resolve: (module: unknown) => void) => resolve({ default: type }) }) as never);
}

export function readFields(fields: Fields, sources?: Sources): Reader<Props> {
  const names = Object.keys(fields);
  const readers = names.map((name) => readerOf(fields[name], sources));
  return () => {
    const props: Props = {};
    for (let index = 0; index < names.length; index++) props[names[index]] = readers[index]();
    return props;
  };
}

export function readerOf(column: Column, sources: Sources = {}): Reader {
  if (!Array.isArray(column)) return () => column;
  // React delivers `undefined` as a gap in an array, which `map` would skip.
  const readParts = (): Reader[] => Array.from(column.slice(1) as Column[], (part) => readerOf(part, sources));
  switch (column[0]) {
    case ELEMENT: {
      const [type, key] = [asDelivered(column[1]), readerOf(column[2])];
      const props = sources.readInsideAsHtml?.(type, column[3]) ?? readFields(column[3], sources);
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
    case SLOT:
      return sources.readSlot!;
    default: {
      const values = column[0] === JOINED ? column[1].split(SEPARATOR) : column.slice(1);
      let at = 0;
      return column[0] === JOINED && column[2] ? () => +values[at++]! : () => values[at++];
    }
  }
}
