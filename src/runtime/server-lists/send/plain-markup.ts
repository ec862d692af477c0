// Finds the columns that hold only plain markup: elements that need nothing of React, nested as the HTML parser keeps them.
import { Fragment } from 'react';
import { VOID_TAG } from '../../../rules/void-tags.ts';
import { canBeRoot, isReactOnlyProp, isReactOnlyTag } from '../../../rules/react-only.ts';
import {
  CHOICE,
  type Column,
  ELEMENT,
  type ElementColumn,
  isPrimitive,
  JOINED,
  LIST,
  RECORD,
  VALUES,
} from '../columns.ts';
import { parserKeeps, parserKeepsText } from './nesting.ts';

/** Whether all that the column holds passes `test`, looking through arrays and choices. */
function holdsOnly(
  column: Column,
  test: (item: unknown) => boolean,
  testElement: (element: ElementColumn) => boolean,
): boolean {
  if (!Array.isArray(column)) return test(column);
  if (column[0] === ELEMENT) return testElement(column);
  if (column[0] === RECORD) return true;
  if (column[0] === JOINED) return test(column[1]);
  if (column[0] === VALUES) return column.every((value, index) => !index || test(value));
  // Every part is visited, even after a failure, as `testElement` may leave marks.
  const parts = column.slice(column[0] === LIST || column[0] === CHOICE ? 2 : 1) as Column[];
  return parts.filter((part) => !holdsOnly(part, test, testElement)).length === 0;
}

const isEmpty = (value: unknown): boolean => value == null || typeof value === 'boolean';
const never = (): boolean => false;

function hasPlainProps([, , , props]: ElementColumn): boolean {
  for (const name in props) {
    if (name === 'children' || props[name] == null) continue;
    // React refuses a style that is not an object.
    if (
      isReactOnlyProp(name) ||
      !holdsOnly(props[name], name === 'style' ? (style) => style == null : isPrimitive, never)
    )
      return false;
  }
  return true;
}

/**
 * Marks the outermost elements with a plain inside, unless a component gets them. Says whether the rows are plain
 * throughout, in which case only the rows' own elements have marks.
 */
export function markPlainMarkup(rows: Column, listTypes: unknown[]): boolean {
  const marked: ElementColumn[] = [];
  let hostCount = 0;

  function isPlain(column: Column, ancestors: string[]): boolean {
    const isAllowed = parserKeepsText(ancestors.at(-1)) ? isPrimitive : isEmpty;
    return holdsOnly(column, isAllowed, (element) => isPlainElement(element, ancestors));
  }

  function isPlainElement(element: ElementColumn, ancestors: string[]): boolean {
    const [, type, , { children }] = element;
    if (type === Fragment) return isPlain(children, ancestors);
    if (listTypes.includes(type)) return isPlain(children, ancestors) && ancestors.length > 0;
    if (typeof type !== 'string' || (isReactOnlyTag(type) && !canBeRoot(type))) return false;
    const [marksBefore, hostsBefore] = [marked.length, ++hostCount];
    const hasPlainInside = VOID_TAG.test(type) ? children == null : isPlain(children, [...ancestors, type]);
    if (hasPlainInside && hostCount > hostsBefore && canBeRoot(type)) marked.splice(marksBefore, Infinity, element);
    if (!ancestors.length && !canBeRoot(type)) return false;
    return hasPlainInside && !isReactOnlyTag(type) && hasPlainProps(element) && parserKeeps(type, ancestors);
  }

  const areRowsPlain = isPlain(rows, []);
  for (const element of marked) element[4] = 1;
  return areRowsPlain;
}
