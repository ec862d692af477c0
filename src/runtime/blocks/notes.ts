// What the compiler has found out about components. None of it is a static, which a wrapper would copy and so be taken
// for the component inside it.
import type { EngineNote, PureList, RowReader } from '../../rules/contract.ts';

/** The only components that the engine calls. They have no hook and no effect, so a hand-over may call them again. */
export const pureComponents = new WeakMap<object, RowReader | undefined>();

/** Starts each component whose JSX may reach the engine. A list is read once. */
export function declarePure(list: PureList & { isRead?: boolean }): void {
  if (list.isRead) return;
  try {
    for (const [component, reader] of list()) pureComponents.set(component, reader ?? pureComponents.get(component));
    list.isRead = true;
  } catch {
    // A component is not there yet, as in a file that renders while it loads. React renders what is not declared.
  }
}

/** For each component that the options of `block()` made, the one that it renders. */
export const wrappedComponents = new WeakMap<object, object>();

export const notes = new WeakMap<object, EngineNote>();

export function withNote<Component extends object>(component: Component, note: EngineNote): Component {
  notes.set(component, note);
  return component;
}
