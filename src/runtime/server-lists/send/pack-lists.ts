// Carries the permission to pack from a page down to its lists. Next renders a page with React's own server renderer,
// and each step of a path has been proved to do nothing with the next but place it. So that renderer gets the lists too.
import * as React from 'react';
import { jsx } from 'react/jsx-runtime';
import type { ListPath } from '../../../rules/contract.ts';
import type { Props, RowsProps } from '../columns.ts';
import { functionOf, isImported, pathsOf, type Render } from '../declarations.ts';
import { Rows } from '../receive/rows.ts';
import { pack } from './pack.ts';
import { RowReader } from './read-rows.ts';

const { Fragment, isValidElement } = React;

/** React can only refuse a tainted value that it meets itself, whole and in its own place. */
const MAY_BE_TAINTED = Object.keys(React).some((name) => name.endsWith('taintObjectReference'));

/** A component, so that the rows are read when React comes to them. */
function PackedList({ rows }: { rows: unknown[] }): React.ReactNode {
  const reader = new RowReader();
  const props: RowsProps = { packed: pack([reader.read(rows)]), slotted: reader.slotted };
  return jsx(Rows, props);
}

type Settle = (value: unknown) => unknown;

/** React calls this where it would have called `render`, so hooks, `cache` and errors work as they would there. */
function WithLists({ render, props, paths }: { render: Render; props: Props; paths: ListPath[] }): unknown {
  const result = render(props);
  if (!(result instanceof Promise)) return followAll(result, paths);
  // A second promise would settle a tick later, and so change the order in which components run.
  // oxlint-disable-next-line unicorn/no-thenable
  return { then: (resolve: Settle, reject: Settle) => result.then((tree) => resolve(followAll(tree, paths)), reject) };
}

const hasKey = (row: unknown): boolean => isValidElement(row) && row.key !== null;

/** Another branch than the path's may have been taken. The compiler has proved that it has no keyed rows to be found. */
function follow(node: unknown, [, tag, ...inner]: ListPath): unknown {
  if (tag === undefined) return Array.isArray(node) && node.some(hasKey) ? jsx(PackedList, { rows: node }) : node;
  if (!isValidElement<Props>(node) || node.type !== (tag || Fragment)) return node;
  if ((node.props.ref ?? (node as { ref?: unknown }).ref) != null) return node;
  const props = inner.length ? { ...node.props, children: followAll(node.props.children, inner) } : node.props;
  const key = node.key ?? undefined;
  const render = functionOf(tag);
  const paths = render && pathsOf(render, props);
  return paths ? jsx(WithLists as React.FC, { render, props, paths }, key) : jsx(tag || Fragment, props, key);
}

/** A copy of what a component returned, or of an element's children, with the lists at the ends of the paths packed. */
function followAll(tree: unknown, paths: ListPath[]): unknown {
  let copy = Array.isArray(tree) ? [...tree] : tree;
  for (const path of paths) {
    const [index] = path;
    if (index === null) copy = follow(copy, path);
    else if (Array.isArray(copy) && index < copy.length) copy[index] = follow(copy[index], path);
  }
  return copy;
}

export function packLists(tree: unknown, paths: ListPath[], page: object): unknown {
  return MAY_BE_TAINTED || isImported(page) ? tree : followAll(tree, paths);
}
