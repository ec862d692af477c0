// Functions whose job is done at compile time.
import type { ReactNode } from 'react';
import { leaveToReact } from '../sharing/compare.ts';

/** Evaluated at build time and replaced by its value. Without the compiler it returns its argument. */
export function macro<Value>(expression: Value): Value {
  return expression;
}

/** Leaves a subtree to React. */
export function renderReact(render: () => ReactNode): ReactNode {
  const tree = render();
  if (typeof tree === 'object' && tree) leaveToReact(tree);
  return tree;
}
