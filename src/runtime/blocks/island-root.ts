// Renders an island's root element, and applies the engine's changes when React commits its own.
import { type ReactNode, useCallback, useInsertionEffect, useSyncExternalStore, useTransition } from 'react';
import { jsx } from 'react/jsx-runtime';
import { reportMismatch, type Thrower } from './hydration-mismatch.ts';
import type { IslandRender } from './render-island.ts';
import { writeHtml } from './server-html.ts';
import { toElements } from './templates/to-elements.ts';

export interface RootProps {
  rendered: IslandRender;
  owner: Thrower & { commit(rendered: IslandRender): void };
}

let isServerSnapshot = false;
const noop = (): void => {};
const subscribe = (): (() => void) => noop;
// Both snapshots are equal, so hydration is not followed by a second render.
const getServerSnapshot = (): void => void (isServerSnapshot = true);

/** Hydration also uses the server's snapshot. But only a server renderer has one `startTransition` for all. */
const useIsServerRenderer = (): boolean => useTransition()[1] === useTransition()[1];

export function IslandRoot({ rendered, owner }: RootProps): ReactNode {
  const { rootProps, rootRef } = rendered;
  const islandDom = rendered.islandDom!;
  isServerSnapshot = false;
  useSyncExternalStore(subscribe, noop, getServerSnapshot);
  if (isServerSnapshot) islandDom.isServerRendered = true;
  const lacksWriter = !writeHtml && useIsServerRenderer();

  // Insertion effects run with React's DOM changes: before every layout effect, and under a hidden <Activity> too.
  useInsertionEffect(() => owner.commit(rendered));

  const ref = useCallback(
    (root: Element | null) => {
      const mismatch = root && islandDom.attach(root, rootProps!);
      if (mismatch) reportMismatch(owner, mismatch);
      if (typeof rootRef === 'function') return rootRef(root);
      if (rootRef) (rootRef as { current: unknown }).current = root;
    },
    // Only the first call needs the props.
    [islandDom, owner, rootRef],
  );
  if (!rootProps) return rendered.element;
  if (lacksWriter) return toElements(rendered.source) as ReactNode;
  const props = { ...rootProps, ref };
  if (process.env.NODE_ENV !== 'production') Object.assign(props, { suppressHydrationWarning: true });
  return jsx(islandDom.tag as 'div', props, islandDom.key ?? undefined);
}
