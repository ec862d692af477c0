// Renders an island's root element, and applies the engine's changes when React commits its own.
import { type ReactNode, useCallback, useInsertionEffect, useSyncExternalStore } from 'react';
import { jsx } from 'react/jsx-runtime';
import { reportMismatch, type Thrower } from './hydration-mismatch.ts';
import type { Plan } from './render-island.ts';

export interface RootProps {
  plan: Plan;
  owner: Thrower & { commit(plan: Plan): void };
}

let isServerSnapshot = false;
const noop = (): void => {};
const subscribe = (): (() => void) => noop;
// Both snapshots are equal, so hydration is not followed by a second render.
const getServerSnapshot = (): void => void (isServerSnapshot = true);

export function IslandRoot({ plan, owner }: RootProps): ReactNode {
  const { rootProps, rootRef } = plan;
  const islandDom = plan.islandDom!;
  isServerSnapshot = false;
  useSyncExternalStore(subscribe, noop, getServerSnapshot);
  if (isServerSnapshot) islandDom.isServerRendered = true;

  // Insertion effects run with React's DOM changes: before every layout effect, and under a hidden <Activity> too.
  useInsertionEffect(() => owner.commit(plan));

  const ref = useCallback(
    (root: Element | null) => {
      const mismatch = root && islandDom.attach(root);
      if (mismatch) reportMismatch(owner, mismatch);
      if (typeof rootRef === 'function') return rootRef(root);
      if (rootRef) (rootRef as { current: unknown }).current = root;
    },
    [islandDom, owner, rootRef],
  );
  if (!rootProps) return plan.element;
  return jsx(islandDom.tag as 'div', { ...rootProps, ref }, islandDom.key ?? undefined);
}
