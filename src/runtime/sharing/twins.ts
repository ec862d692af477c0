// Anyone may call a table's `cell` function, so it stays as it is. Where it is known to be rendered, a twin that shares
// its result is rendered instead.
import type { ReactNode } from 'react';
import type { TypeList } from '../../rules/contract.ts';
import { rendered } from '../react/callers.ts';
import type { shared } from './shared.ts';

type Render = (props: object) => ReactNode;

const twins = new WeakMap<object, Render>();

export function withTwin(render: Render, share: typeof shared, types?: TypeList): Render {
  twins.set(render, function Cell(props) {
    const isRendered = rendered(Cell, arguments);
    return share(render(props), isRendered, types);
  });
  return render;
}

export const twinOf = (type: unknown): unknown => twins.get(type as object) ?? type;
