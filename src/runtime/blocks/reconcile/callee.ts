// Finds the function in a component, for the engine to call.
import type { EngineNote, RowReader } from '../../../rules/contract.ts';
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { notes, pureComponents, wrappedComponents } from '../notes.ts';
import type { RenderPass } from './render-pass.ts';

type Compare = (previous: Props, next: Props) => boolean;

/** A function, or the object that `memo` or `forwardRef` returns. */
interface ComponentLike {
  type?: ComponentLike;
  compare?: Compare | null;
  render?: ComponentLike;
  defaultProps?: unknown;
  contextTypes?: unknown;
}

export interface Callee {
  render(props: Props, ...ref: null[]): unknown;
  /** One for each `memo` around the function. Any of them can skip a render. */
  compares: Compare[];
  reader: RowReader | undefined;
  note: EngineNote | undefined;
  takesRef: boolean;
  /** Stands in for a component of ours that has hooks. It is reached from there, so only pages that use it load it. */
  call?(pass: RenderPass, group: Group, props: Props): unknown;
}

function shallowEqual(previous: Props, next: Props): boolean {
  let count = 0;
  for (const name in next) {
    const value = next[name];
    if (!Object.is(value, previous[name]) || (value === undefined && !(name in previous))) return false;
    count++;
  }
  for (const _ in previous) count--;
  return count === 0;
}

function describe(type: object, call?: Callee['call']): Callee | undefined {
  const compares: Compare[] = [];
  let note: EngineNote | undefined;
  let takesRef = false;
  for (let layer = type as ComponentLike | undefined; layer && !layer.defaultProps && !layer.contextTypes;) {
    note ??= notes.get(layer);
    if (typeof layer === 'function') {
      const wrapped = wrappedComponents.get(layer);
      if (wrapped && !pureComponents.has(wrapped)) pureComponents.set(wrapped, undefined);
      const render = (note?.render ?? layer) as Callee['render'];
      return { render, compares, reader: pureComponents.get(type), note, takesRef, call };
    }
    if (layer.type) compares.push(layer.compare ?? shallowEqual);
    else takesRef = true;
    layer = layer.type ?? layer.render;
  }
}

const callees = new WeakMap<object, Callee | undefined>();

/** Lets the engine render a component of ours. */
export function asCallee<Component extends object>(component: Component, call?: Callee['call']): Component {
  callees.set(component, describe(component, call));
  return component;
}

/** Undefined for a component that only React may call. */
export function calleeOf(type: unknown): Callee | undefined {
  const callee = callees.get(type as object);
  return callee || !pureComponents.has(type as object) ? callee : callees.get(asCallee(type as object));
}
