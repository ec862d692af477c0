// What the compiler has found out about a component. It is no static, which a wrapper would copy and so be taken for
// the component inside it.
import type { EngineNote } from '../../rules/contract.ts';

export const notes = new WeakMap<object, EngineNote>();

export function withNote<Component extends object>(component: Component, note: EngineNote): Component {
  notes.set(component, note);
  return component;
}
