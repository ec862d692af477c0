// Which components the compiler has proved something about. Any other is rendered as it was written.
import type { TypeList } from '../contract.ts';

/** For a steady component, the props that make it unsteady. Null for one that only passes its children on. */
export const knownTypes = new WeakMap<object, readonly string[] | null>();

/** What `renderReact` has returned. Absent until it is used. */
export const leftToReact: { trees?: WeakSet<object> } = {};

function declareAllIn(table: object): void {
  for (const value of Object.values(table)) {
    if (typeof value === 'function' || value?.$$typeof) knownTypes.set(value, []);
    else if (typeof value === 'object' && value) declareAllIn(value);
  }
}

/** Reads a list once, at its first use. Returns the tree, so that it can stand around any JSX. */
export function declareTypes<Tree>(tree: Tree, list?: TypeList & { isRead?: boolean }): Tree {
  if (list && !list.isRead) {
    list.isRead = true;
    try {
      const { steady = [], steadyWithout = [], passChildren = [], tables = [] } = list();
      for (const type of passChildren) knownTypes.set(type, null);
      for (const [type, ...props] of steadyWithout) knownTypes.set(type, props);
      for (const type of steady) knownTypes.set(type, []);
      declareAllIn(tables);
    } catch {
      // A component is not there yet, as in a file that renders while it loads. Unknown is always safe.
    }
  }
  return tree;
}
