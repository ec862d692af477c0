// Which components the compiler has proved something about. Any other is rendered as it was written.
import type { Limits, TypeList } from '../../rules/contract.ts';

/** Null for a component that only passes its children on. */
export const knownTypes = new WeakMap<object, Limits | null>();

/** For a constant in which the compiler has found every component to be steady. */
export function componentsIn(table: object): object[] {
  return Object.values(table).flatMap((value) => {
    if (typeof value === 'function' || value?.$$typeof) return value;
    return typeof value === 'object' && value ? componentsIn(value) : [];
  });
}

/** Reads a list once, at its first use. Returns the tree, so that it can stand around any JSX. */
export function declareTypes<Tree>(tree: Tree, list?: TypeList & { isRead?: boolean }): Tree {
  if (list && !list.isRead) {
    list.isRead = true;
    try {
      for (const [limits, ...types] of list()) for (const type of types) knownTypes.set(type, limits);
    } catch {
      // A component is not there yet, as in a file that renders while it loads. Unknown is always safe.
    }
  }
  return tree;
}
