// Turns rows into columns. The template is not compiled: it is what the rows turn out to have in common.
import type { ElementType } from 'react';
import {
  CHOICE,
  type Column,
  ELEMENT,
  type Fields,
  isPrimitive,
  JOINED,
  LIST,
  type Props,
  RECORD,
  SEPARATOR,
  SLOT,
  TUPLE,
  VALUES,
} from '../columns.ts';
import { LEFT_TO_REACT, Markup } from './read-rows.ts';

/** A longer array has too many lengths to give each a column. */
const LONGEST_TUPLE = 24;
/** Each value is compared with this many shapes at most, and then with none, so that time stays linear. */
const MOST_SHAPES = 32;
const MOST_WORDS = 16;
const LEAST_TO_JOIN = 16;
/** A long string is sent as UTF-8, which has no form for half a surrogate pair, and drops a byte-order mark. */
const CANNOT_JOIN = /[\ufeff\p{Surrogate}]/u;

const isList = (items: unknown[]): boolean =>
  items.length > LONGEST_TUPLE || !items.length || (items[0] instanceof Markup && items[0].key !== null);

type Test<Value> = (value: Value) => boolean;

function testNames(model: Props): Test<Props> {
  const names = Object.keys(model);
  return (props) => {
    let index = 0;
    for (const name in props) if (name !== names[index++]) return false;
    return index === names.length;
  };
}

function testShape(model: unknown): Test<unknown> {
  if (model instanceof Markup) {
    const hasSameNames = testNames(model.props);
    return (value) => value instanceof Markup && value.type === model.type && hasSameNames(value.props);
  }
  if (isPrimitive(model)) return isPrimitive;
  if (!Array.isArray(model)) return (value) => value === LEFT_TO_REACT;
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
    else if (words.length === MOST_WORDS || value === 0) return undefined;
    else index = words.push(value) - 1;
    indexes.push(index);
  }
  return saved > 4 * values.length ? [CHOICE, packAsIs(indexes), ...(words as Column[])] : undefined;
}

/** React spends more on each value that it serialises and parses than on one long string. */
function packAsIs(values: unknown[]): Column {
  if (values.length >= LEAST_TO_JOIN) {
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
  const hasSameNames = isStyle(model) && testNames(model);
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

function packElements(elements: Markup[]): Column {
  const props: Fields = {};
  for (const name in elements[0].props) {
    if (name === 'children') props.children = packEach(elements, ({ children }) => children, pack);
    else props[name] = packEach(elements, (element) => element.props[name], name === 'style' ? packStyles : packValues);
  }
  return [ELEMENT, elements[0].type as ElementType, packEach(elements, ({ key }) => key, packValues), props];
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
    if (alike[0] instanceof Markup) return packElements(alike as Markup[]);
    if (alike[0] === LEFT_TO_REACT) return [SLOT];
    return Array.isArray(alike[0]) ? packArrays(alike as unknown[][]) : packValues(alike);
  });
}
