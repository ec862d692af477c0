// Renders an island's root element, and applies the engine's changes when React commits its own.
import { Fragment, type ReactNode, useInsertionEffect, useMemo, useSyncExternalStore, useTransition } from 'react';
import { jsx, jsxs } from 'react/jsx-runtime';
import type { Thrower } from './hydration-mismatch.ts';
import { imageRelay } from './image-events.ts';
import type { AnyElement } from './reconcile/elements.ts';
import { type IslandRender, rootForReact } from './render-island.ts';
import { writeHtml } from './server-html.ts';
import type { Filled } from './templates/filled.ts';

export interface RootProps {
  content: Filled | AnyElement;
  rendered: IslandRender;
  owner: Thrower & { commit(rendered: IslandRender): void };
}

let isServerSnapshot = false;
const noop = (): void => {};
const subscribe = (): (() => void) => noop;
const [yes, no] = [(): boolean => true, (): boolean => false];

function getServerSnapshot(): boolean {
  isServerSnapshot = true;
  return false;
}

/** Hydration also uses the server's snapshot. But only a server renderer has one `startTransition` for all. */
const useIsServerRenderer = (): boolean => useTransition()[1] === useTransition()[1];

export function IslandRoot({ content, rendered, owner }: RootProps): ReactNode {
  const { byEngine, rootRef } = rendered;
  const islandDom = rendered.islandDom!;
  isServerSnapshot = false;
  // A portal can be neither written nor hydrated. Without images, hydration is not followed by a second render.
  const needsRelay = useSyncExternalStore(subscribe, byEngine?.pass.hasImages ? yes : no, getServerSnapshot);
  if (isServerSnapshot) islandDom.isServerRendered = true;
  const lacksWriter = !writeHtml && useIsServerRenderer();

  // Insertion effects run with React's DOM changes: before every layout effect, and under a hidden <Activity> too.
  useInsertionEffect(() => owner.commit(rendered));
  useInsertionEffect(() => () => islandDom.release(), [islandDom]);

  const ref = useMemo(() => islandDom.refFor(rootRef), [islandDom, rootRef]);
  if (!byEngine) return rendered.element;
  if (lacksWriter) return rootForReact(byEngine.pass, content);
  const props = { ...byEngine.rootProps, ref };
  if (process.env.NODE_ENV !== 'production') Object.assign(props, { suppressHydrationWarning: true });
  const root = jsx(islandDom.tag as 'div', props, islandDom.key ?? undefined);
  return needsRelay ? jsxs(Fragment, { children: [root, imageRelay()] }) : root;
}
