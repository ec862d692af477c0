// Turns rendered rows into columns. The template is not compiled: it is what the rows turn out to have in common.
import * as React from 'react';
import type { Props } from '../../dom/shape.ts';
import {
  CHOICE,
  type Column,
  ELEMENT,
  type Fields,
  isPrimitive,
  JOINED,
  LIST,
  RECORD,
  SEPARATOR,
  TUPLE,
  VALUES,
} from '../columns.ts';
import { Rendered } from './render-rows.ts';

/** A longer array has too many lengths to give each a column. */
const LONGEST_TUPLE = 24;
/** Each value is compared with this many shapes at most, and then with none, so that time stays linear. */
const MOST_SHAPES = 32;
const MOST_WORDS = 16;
const LEAST_TO_JOIN = 16;
/** React can only refuse a tainted string that it sees by itself. */
const MAY_JOIN = !Object.keys(React).some((name) => name.endsWith('taintUniqueValue'));
/** A long string is sent as UTF-8, which has no form for half a surrogate pair, and drops a byte-order mark. */
const CANNOT_JOIN = /[|\ufeff\p{Surrogate}]/u;

const isList = (items: unknown[]): boolean =>
  items.length > LONGEST_TUPLE || !items.length || (items[0] instanceof Rendered && items[0].key !== null);

/** React may drop an undefined prop on the way, so such a prop must be undefined in the whole column. */
function haveSameNames(a: Props, b: Props, minds: (value: unknown) => boolean): boolean {
  const names = Object.keys(a);
  let index = 0;
  for (const name in b) if (name !== names[index++] || minds(a[name]) !== minds(b[name])) return false;
  return index === names.length;
}

const isUndefined = (value: unknown): boolean => value === undefined;
const never = (): boolean => false;

function haveSameShape(a: unknown, b: unknown): boolean {
  if (a instanceof Rendered) {
    if (!(b instanceof Rendered) || a.type !== b.type) return false;
    return haveSameNames(a.props, b.props, typeof a.type === 'string' ? never : isUndefined);
  }
  if (Array.isArray(a)) return Array.isArray(b) && (isList(a) ? isList(b) : !isList(b) && a.length === b.length);
  return !(b instanceof Rendered || Array.isArray(b));
}

function packByShape<Value>(
  values: Value[],
  match: (a: Value, b: Value) => boolean,
  packAlike: (values: Value[]) => Column,
): Column {
  if (values.every((value) => match(values[0], value))) return packAlike(values);
  const groups: Value[][] = [];
  const indexes = values.map((value) => {
    const last = Math.min(groups.length, MOST_SHAPES);
    for (let index = 0; index < last; index++)
      if (match(groups[index][0], value)) return (groups[index].push(value), index);
    return groups.push([value]) - 1;
  });
  return [CHOICE, packValues(indexes), ...groups.map(packAlike)];
}

/** A few long strings that take turns, as class names do, are each sent once. */
function packWords(values: unknown[]): Column | undefined {
  const words: unknown[] = [];
  const indexes: number[] = [];
  let saved = 0;
  for (const value of values) {
    let index = words.indexOf(value);
    if (index >= 0) saved += typeof value === 'string' ? value.length : 0;
    else if (words.length === MOST_WORDS || !isPrimitive(value) || value === 0) return undefined;
    else index = words.push(value) - 1;
    indexes.push(index);
  }
  return saved > 4 * values.length ? [CHOICE, packAsIs(indexes), ...(words as Column[])] : undefined;
}

/** React spends more on each value that it serialises and parses than on one long string. */
function packAsIs(values: unknown[]): Column {
  if (MAY_JOIN && values.length >= LEAST_TO_JOIN) {
    const areNumbers = values.every((value) => typeof value === 'number' && !Object.is(value, -0));
    if (areNumbers || values.every((value) => typeof value === 'string' && !CANNOT_JOIN.test(value))) {
      return [JOINED, values.join(SEPARATOR), areNumbers];
    }
  }
  return ([VALUES] as unknown[]).concat(values) as Column;
}

function packValues(values: unknown[]): Column {
  const [first] = values;
  if (isPrimitive(first) && values.every((value) => Object.is(value, first))) return first;
  return packWords(values) ?? packAsIs(values);
}

function packRecords(records: Props[]): Column {
  const fields: Fields = {};
  for (const name in records[0]) fields[name] = packValues(records.map((record) => record[name]));
  return [RECORD, fields];
}

function packStyles(styles: unknown[]): Column {
  const isObject = (style: unknown): style is Props => typeof style === 'object' && style !== null;
  return packByShape(
    styles,
    (a, b) => (isObject(a) ? isObject(b) && haveSameNames(a, b, isUndefined) : !isObject(b)),
    (alike) => (isObject(alike[0]) ? packRecords(alike as Props[]) : packValues(alike)),
  );
}

function packElements(elements: Rendered[]): Column {
  const props: Fields = {};
  for (const name in elements[0].props) {
    if (name === 'children') props.children = pack(elements.map(({ children }) => children));
    else props[name] = (name === 'style' ? packStyles : packValues)(elements.map((element) => element.props[name]));
  }
  return [ELEMENT, elements[0].type as React.ElementType, packValues(elements.map(({ key }) => key)), props];
}

function packArrays(arrays: unknown[][]): Column {
  if (!isList(arrays[0])) return [TUPLE, ...arrays[0].map((_, index) => pack(arrays.map((items) => items[index])))];
  const items: unknown[] = [];
  for (const array of arrays) for (const item of array) items.push(item);
  return [LIST, packValues(arrays.map(({ length }) => length)), pack(items)];
}

export function pack(values: unknown[]): Column {
  return packByShape(values, haveSameShape, (alike) => {
    if (alike[0] instanceof Rendered) return packElements(alike as Rendered[]);
    return Array.isArray(alike[0]) ? packArrays(alike as unknown[][]) : packValues(alike);
  });
}
