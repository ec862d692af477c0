// What compiled code calls in a server component: a list's array becomes one client element that holds it packed.
import * as React from 'react';
import { jsx } from 'react/jsx-runtime';
import { LEAST_ELEMENTS_TO_SEAL, type RowsProps } from '../columns.ts';
import { OnlyRows, Rows } from '../receive/rows.ts';
import { pack } from './pack.ts';
import { markPlainMarkup } from './plain-markup.ts';
import { RowRenderer } from './render-rows.ts';

export interface ListOptions {
  /** The list is its parent's only child. */
  alone?: boolean;
  /** Given if the rows are written with nothing but plain markup, in any branch. */
  seal?: RowsProps['seal'];
}

interface ListProps {
  rows: React.ReactNode[];
  options: ListOptions;
}

/** React can only refuse a tainted value that it meets itself, and packing takes arrays and objects apart. */
const MAY_BE_TAINTED = Object.keys(React).some((name) => name.endsWith('taintObjectReference'));

let requestToken: (() => object) | undefined;

/** `cache` only remembers while React renders server components. An image's or an email's renderer needs the rows. */
function isInServerRender(): boolean {
  requestToken ??= (React as Partial<typeof React>).cache?.(() => ({}));
  return !!requestToken && requestToken() === requestToken();
}

/** A server component may itself render an element to a string. No hook of ours works in that renderer. */
function isCalledByReact(): boolean {
  try {
    return React.useMemo(() => true, []);
  } catch {
    return false;
  }
}

/** A component, so that the rows' components run when React would run them, and not while their parent does. */
function PackedList({ rows, options }: ListProps): React.ReactNode {
  if (!isCalledByReact()) return rows;
  const renderer = new RowRenderer(IN_ROWS);
  const props: RowsProps = { packed: pack([renderer.render(rows)]) };
  if (markPlainMarkup(props.packed, [Rows, OnlyRows])) props.isPlain = true;
  if (props.isPlain && options.seal && renderer.elementCount >= LEAST_ELEMENTS_TO_SEAL) props.seal = options.seal;
  return jsx(options.alone ? OnlyRows : Rows, props);
}

/** A list in another's rows is packed with them. It keeps its type, in case React has to render its row next time. */
const InnerList = ({ rows, options }: ListProps): React.ReactNode =>
  jsx(options.alone ? OnlyRows : Rows, { children: rows });
const IN_ROWS = new Map([[PackedList, InnerList]]);

/** Development keeps React's own warnings and stacks. An empty list has no rows that a change of type could lose. */
export function serverList(value: React.ReactNode, options: ListOptions = {}): React.ReactNode {
  if (process.env.NODE_ENV !== 'production' || !Array.isArray(value) || !value.length) return value;
  if (MAY_BE_TAINTED || !isInServerRender()) return value;
  return jsx(PackedList, { rows: value, options });
}
