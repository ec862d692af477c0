// What compiled code puts around a returned tree, so that React skips the parts that have not changed.
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { RowFunction, TypeList } from '../contract.ts';
// First, as compiled code imports it too. Turbopack can then make one module of the rest.
import { declareTypes, knownTypes } from './known-types.ts';
import { compare } from './compare.ts';
import { type Retarget, retarget } from './forwarders.ts';
import { useInsertionEffect, useRef } from './react.ts';
import { type NodeRecord, type Part, shownFor } from './record.ts';

// A component of its own, so that the app's function gets no hook, and what React Compiler memoises stays a bail-out.
function Shared({ tree }: { tree: ReactNode }): ReactNode {
  const committed = useRef<Part>(undefined);
  const retargets: Retarget[] = [];
  const record = compare(retargets, committed.current as NodeRecord | undefined, tree, false);
  useInsertionEffect(() => {
    committed.current = record;
    retarget(retargets);
  }, [record, retargets[0]]);
  return shownFor(record, tree) as ReactNode;
}

/**
 * `args` are those of a function that other code may call. Such a caller gets the tree itself, to read or clone.
 * React passes a component a second argument: undefined, or on React 18 an empty object.
 */
const isSharing = (args?: ArrayLike<object | undefined>): boolean =>
  typeof window !== 'undefined' &&
  (!args ||
    (args.length === 2 &&
      (args[1] === undefined || (args[1]?.constructor === Object && !Object.keys(args[1]).length))));

export function shared(tree: ReactNode, types?: TypeList, args?: ArrayLike<object | undefined>): ReactNode {
  if (isSharing()) declareTypes(tree, types);
  return isSharing(args) ? jsx(Shared, { tree }) : tree;
}

/** One steady element in place of a row's JSX, which is only made when one of the row's expressions has changed. */
export function outlined(
  render: RowFunction,
  props: object,
  key?: string,
  args?: ArrayLike<object | undefined>,
): ReactNode {
  if (!isSharing(args)) return render(props, key);
  if (!render.type) knownTypes.set((render.type = (given) => Shared({ tree: render(given) })), []);
  return jsx(render.type, props, key);
}
