// Finds the function in a component, for the engine to call. The compiler only makes a block of components that it has
// seen to be hook-free. One that it did not foresee throws at its first hook, and the island is handed over.
import type { EngineNote } from '../../../rules/contract.ts';
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { notes } from '../notes.ts';
import type { RenderPass } from './render-pass.ts';

type Compare = (previous: Props, next: Props) => boolean;

/** A function, or the object that `memo` or `forwardRef` returns. */
interface ComponentLike {
  type?: ComponentLike;
  compare?: Compare | null;
  render?: ComponentLike;
  defaultProps?: unknown;
  contextTypes?: unknown;
  prototype?: { isReactComponent?: unknown };
}

export interface Callee {
  render(props: Props, ref?: null): unknown;
  /** One for each `memo` around the function. Any of them can skip a render. */
  compares: Compare[];
  note: EngineNote | undefined;
  takesRef: boolean;
  /** Stands in for a component of ours that has hooks. It is reached from there, so only pages that use it load it. */
  call?(pass: RenderPass, group: Group, props: Props): unknown;
}

const ownCalls = new WeakMap<object, Callee['call']>();

export function withCall<Component extends object>(component: Component, call: Callee['call']): Component {
  ownCalls.set(component, call);
  return component;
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

function describe(type: unknown): Callee | undefined {
  const compares: Compare[] = [];
  let note: EngineNote | undefined;
  let takesRef = false;
  for (let layer = type as ComponentLike | undefined; layer && !layer.defaultProps;) {
    note ??= notes.get(layer);
    if (layer.prototype?.isReactComponent || layer.contextTypes) break;
    if (typeof layer === 'function')
      return {
        render: (note?.render ?? layer) as Callee['render'],
        compares,
        note,
        takesRef,
        call: ownCalls.get(layer),
      };
    if (layer.type) compares.push(layer.compare ?? shallowEqual);
    else takesRef = true;
    layer = layer.type ?? layer.render;
  }
}

const callees = new WeakMap<object, Callee | undefined>();

export function calleeOf(type: unknown): Callee | undefined {
  if (typeof type === 'symbol') return undefined;
  let callee = callees.get(type as object);
  if (!callee) callees.set(type as object, (callee = describe(type)));
  return callee;
}
