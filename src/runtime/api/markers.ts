// Functions whose job is done at compile time.
import type { ReactNode } from 'react';
import type { ComponentMark } from '../contract.ts';

/** Evaluated at build time and replaced by its value. Without the compiler it returns its argument. */
export function macro<Value>(expression: Value): Value {
  return expression;
}

/** Leaves a subtree to React. */
export function renderReact(render: () => ReactNode): ReactNode {
  return render();
}

export function mark<Component extends object>(component: Component, $$blocks: ComponentMark): Component {
  return Object.assign(component, { $$blocks });
}
