// What compiled code puts around a returned tree, so that React skips the parts that have not changed.
import { createElement, type ReactNode, useInsertionEffect, useRef } from 'react';
import type { TypeList } from '../contract.ts';
import { compare } from './compare.ts';
import { type Retarget, retarget } from './forwarders.ts';
import { declareTypes } from './known-types.ts';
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

/** React passes a component a second argument: undefined, or on React 18 an empty object. */
function isCalledByReact(args: ArrayLike<unknown>): boolean {
  const second = args[1];
  return args.length === 2 && (second === undefined || (second?.constructor === Object && !Object.keys(second).length));
}

/** `args` are those of a function that other code may call. Such a caller gets the tree itself, to read or clone. */
export function shared(tree: ReactNode, types?: TypeList, args?: ArrayLike<unknown>): ReactNode {
  if (typeof window === 'undefined') return tree;
  declareTypes(tree, types);
  return !args || isCalledByReact(args) ? createElement(Shared, { tree }) : tree;
}
