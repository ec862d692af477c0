// What compiled code puts around a returned tree, so that React skips the parts that have not changed.
import { type ReactNode, useInsertionEffect, useRef } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { TypeList } from '../../rules/contract.ts';
import { compare } from './compare.ts';
import { pinHandlers } from './forwarders.ts';
import { declareTypes } from './known-types.ts';
import type { Part, Pass } from './records.ts';
import { toShow } from './shown.ts';

let passCount = 0;

function commit({ kept, written }: Pass): void {
  pinHandlers(kept);
  for (let index = 0; index < kept.length; index++) kept[index].written = written[index];
}

/** Gives the tree, with the old elements wherever it equals the committed one. */
function useOldElements(tree: ReactNode): ReactNode {
  const committed = useRef<Part>(undefined);
  let pass: Pass | undefined = { id: ++passCount, kept: [], written: [] };
  let root = compare(pass, committed.current, tree);
  useInsertionEffect(() => {
    if (!pass) return;
    commit(pass);
    committed.current = root;
    // React keeps this closure until the render after the next, and with it would keep rows that are gone.
    pass = root = undefined;
  });
  return toShow(root, tree) as ReactNode;
}

const Shared = ({ tree }: { tree: ReactNode }): ReactNode => useOldElements(tree);

/** A caller other than React gets the tree itself, to read or clone. The component that places it may still share it. */
const isSharing = (isRendered: boolean, types?: TypeList): boolean =>
  typeof window !== 'undefined' && declareTypes(isRendered, types);

/** The work is left to a component of its own. */
export const shared = (tree: ReactNode, isRendered: boolean, types?: TypeList): ReactNode =>
  isSharing(isRendered, types) ? jsx(Shared, { tree }) : tree;

/** Spares that component, for a function that can take one more hook. `isRendered` never changes for one instance. */
export const useShared = (tree: ReactNode, isRendered: boolean, types?: TypeList): ReactNode =>
  isSharing(isRendered, types) ? useOldElements(tree) : tree;
