// Puts columns together again as the elements that React would have received.
import { type ElementType, lazy } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../../dom/shape.ts';
import { CHOICE, type Column, ELEMENT, type Fields, LIST, RECORD, TUPLE } from '../columns.ts';

/** May swap the props of an element whose inside is plain markup. */
export type PlainInsideHook = (props: Props) => Props;

/** Each call gives the value for the next row. */
type Reader<Value = unknown> = () => Value;

/** React delivers a client component as a lazy type, and would remount one that changed from that to the bare type. */
function asDelivered(type: ElementType): ElementType {
  if (typeof type === 'string' || typeof type === 'symbol') return type;
  // oxlint-disable-next-line unicorn/no-thenable -- A promise would suspend, though the component is here.
  return lazy(() => ({ then: (resolve: (module: unknown) => void) => resolve({ default: type }) }) as never);
}

export function unpack(packed: Column, onPlainInside?: PlainInsideHook): unknown {
  function readFields(fields: Fields): Reader<Props> {
    const names = Object.keys(fields);
    const readers = Object.values(fields).map(read);
    return () => {
      const props: Props = {};
      for (let index = 0; index < names.length; index++) props[names[index]] = readers[index]();
      return props;
    };
  }

  function read(column: Column): Reader {
    if (!Array.isArray(column)) return () => column;
    switch (column[0]) {
      case ELEMENT: {
        const [type, key, props] = [asDelivered(column[1]), read(column[2]), readFields(column[3])];
        const finish = column[4] && onPlainInside;
        return () => jsx(type, finish ? finish(props()) : props(), (key() ?? undefined) as string | undefined);
      }
      case TUPLE: {
        const items = Array.from(column.slice(1), read);
        return () => items.map((item) => item());
      }
      case LIST: {
        const [length, item] = [read(column[1]), read(column[2])];
        return () => Array.from({ length: length() as number }, item);
      }
      case CHOICE: {
        const [index, ...options] = Array.from(column.slice(1), read);
        return () => options[index() as number]();
      }
      case RECORD:
        return readFields(column[1]);
      default: {
        let at = 0;
        return () => column[++at];
      }
    }
  }

  return read(packed)();
}
