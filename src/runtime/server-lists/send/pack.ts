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
const CANNOT_JOIN = /[\ufeff\p{Surrogate}]/u;

const isList = (items: unknown[]): boolean =>
  items.length > LONGEST_TUPLE || !items.length || (items[0] instanceof Rendered && items[0].key !== null);

type Test<Value> = (value: Value) => boolean;

/** React may drop an undefined prop on the way, so such a prop must be undefined in the whole column. */
function testNames(model: Props, mindsUndefined: boolean): Test<Props> {
  const names = Object.keys(model);
  return (props) => {
    let index = 0;
    for (const name in props) {
      if (name !== names[index++]) return false;
      if (mindsUndefined && (props[name] === undefined) !== (model[name] === undefined)) return false;
    }
    return index === names.length;
  };
}

const isLeaf = (value: unknown): boolean =>
  typeof value !== 'object' || !(value instanceof Rendered || Array.isArray(value));

function testShape(model: unknown): Test<unknown> {
  if (model instanceof Rendered) {
    const hasSameNames = testNames(model.props, typeof model.type !== 'string');
    return (value) => value instanceof Rendered && value.type === model.type && hasSameNames(value.props);
  }
  if (!Array.isArray(model)) return isLeaf;
  if (isList(model)) return (value) => Array.isArray(value) && isList(value);
  return (value) => Array.isArray(value) && value.length === model.length && !isList(value);
}

function packByShape<Value>(
  values: Value[],
  testFor: (model: Value) => Test<Value>,
  packAlike: (values: Value[]) => Column,
): Column {
  if (values.every(testFor(values[0]))) return packAlike(values);
  const groups: Value[][] = [];
  const tests: Test<Value>[] = [];
  const indexes = values.map((value) => {
    for (let index = 0; index < tests.length; index++)
      if (tests[index](value)) return (groups[index].push(value), index);
    if (tests.length < MOST_SHAPES) tests.push(testFor(value));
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
    if (areNumbers || values.every((value) => typeof value === 'string' && !value.includes(SEPARATOR))) {
      const text = values.join(SEPARATOR);
      if (!CANNOT_JOIN.test(text)) return [JOINED, text, areNumbers];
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

const isStyle = (style: unknown): style is Props => typeof style === 'object' && style !== null;

function testStyle(model: unknown): Test<unknown> {
  const hasSameNames = isStyle(model) && testNames(model, true);
  return (style) => (hasSameNames ? isStyle(style) && hasSameNames(style) : !isStyle(style));
}

function packStyles(styles: unknown[]): Column {
  return packByShape(styles, testStyle, (alike) =>
    isStyle(alike[0]) ? packRecords(alike as Props[]) : packValues(alike),
  );
}

/** Most places hold one value in every row, and need no array to find that out. */
function packEach<Row>(rows: Row[], read: (row: Row) => unknown, packColumn: (values: unknown[]) => Column): Column {
  const first = read(rows[0]);
  let same = 1;
  if (isPrimitive(first)) while (same < rows.length && Object.is(read(rows[same]), first)) same++;
  return isPrimitive(first) && same === rows.length ? first : packColumn(rows.map(read));
}

function packElements(elements: Rendered[]): Column {
  const props: Fields = {};
  for (const name in elements[0].props) {
    if (name === 'children') props.children = packEach(elements, ({ children }) => children, pack);
    else props[name] = packEach(elements, (element) => element.props[name], name === 'style' ? packStyles : packValues);
  }
  return [ELEMENT, elements[0].type as React.ElementType, packEach(elements, ({ key }) => key, packValues), props];
}

function packArrays(arrays: unknown[][]): Column {
  if (!isList(arrays[0]))
    return [TUPLE, ...arrays[0].map((_, index) => packEach(arrays, (items) => items[index], pack))];
  const items: unknown[] = [];
  for (const array of arrays) for (const item of array) items.push(item);
  return [LIST, packValues(arrays.map(({ length }) => length)), pack(items)];
}

export function pack(values: unknown[]): Column {
  return packByShape(values, testShape, (alike) => {
    if (alike[0] instanceof Rendered) return packElements(alike as Rendered[]);
    return Array.isArray(alike[0]) ? packArrays(alike as unknown[][]) : packValues(alike);
  });
}
