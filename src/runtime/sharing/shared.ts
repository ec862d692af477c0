// What compiled code puts around a returned tree, so that React skips the parts that have not changed.
import type { ReactNode, RefObject } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { TypeList } from '../../rules/contract.ts';
// First, as compiled code imports it too. Helpers reach the rest through this file, so a bundler can make one module of it.
import { declareTypes } from './known-types.ts';
import { compare } from './compare.ts';
import { type Retarget, retarget } from './forwarders.ts';
import { useInsertionEffect, useRef } from './react.ts';
import { type NodeRecord, type Part, shownFor } from './record.ts';

/** Gives the tree, with the old elements wherever it equals the committed one. */
export function useOldElements(tree: ReactNode, committed: RefObject<Part>): ReactNode {
  const retargets: Retarget[] = [];
  const record = compare(retargets, committed.current as NodeRecord | undefined, tree);
  useInsertionEffect(() => {
    committed.current = record;
    retarget(retargets);
  }, [record, retargets[0]]);
  return shownFor(record, tree) as ReactNode;
}

/** For a tree that React already has. */
export const recordAsWritten = (tree: unknown): NodeRecord => compare(undefined, undefined, tree) as NodeRecord;

const Shared = ({ tree }: { tree: ReactNode }): ReactNode => useOldElements(tree, useRef(null));

/**
 * `args` are those of a function that other code may call. Such a caller gets the tree itself, to read or clone.
 * React passes a component a second argument: undefined, or on React 18 an empty object.
 */
export const isSharing = (args?: ArrayLike<object | undefined>): boolean =>
  typeof window !== 'undefined' &&
  (!args ||
    (args.length === 2 &&
      (args[1] === undefined || (args[1]?.constructor === Object && !Object.keys(args[1]).length))));

/** The work is left to a component of its own, as the app's function may be one that cannot have a hook. */
export function shared(tree: ReactNode, types?: TypeList, args?: ArrayLike<object | undefined>): ReactNode {
  if (isSharing()) declareTypes(tree, types);
  return isSharing(args) ? jsx(Shared, { tree }) : tree;
}

/** Spares that component, for a function that only React calls and that returns in one place. */
export const useShared = (tree: ReactNode, types?: TypeList): ReactNode =>
  isSharing() ? useOldElements(declareTypes(tree, types), useRef(null)) : tree;
