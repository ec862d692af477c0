'use client';
// The one client component that stands for every server list, whatever its length.
import { type ReactNode, useInsertionEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import type { RowsProps, SealedRender } from '../columns.ts';
import { unpack } from './unpack.ts';
import { createHtmlWriter } from './rows-html.ts';

const subscribe = () => (): void => {};
const getSnapshot = (): undefined => undefined;

/** React asks for the server's snapshot only as it hydrates. Both are equal, so it does not render again afterwards. */
function useIsHydrating(): boolean {
  let isHydrating = false;
  useSyncExternalStore(subscribe, getSnapshot, () => void (isHydrating = true));
  return isHydrating;
}

function RowsInBrowser({ packed, isPlain, seal, children }: RowsProps): ReactNode {
  const updateSealed = useRef<SealedRender['update']>(undefined);
  let render = useIsHydrating() ? seal?.(packed) : undefined;
  const isSealing = !!render;
  const rows = useMemo(
    () => (children ?? (isSealing ? [] : unpack(packed))) as ReactNode[],
    [children, packed, isSealing],
  );
  if (isPlain && updateSealed.current) render = updateSealed.current(rows);
  // Before any layout effect, as React's own changes are.
  useInsertionEffect(() => {
    updateSealed.current = render?.update;
    render?.commit?.();
  });
  return render?.rows ?? rows;
}

function RowsOnServer({ packed, children }: RowsProps): ReactNode {
  return (children ?? unpack(packed, createHtmlWriter!())) as ReactNode;
}

export const Rows = createHtmlWriter ? RowsOnServer : RowsInBrowser;

/** For a list with no siblings. React takes such an array for its parent's children, and so never for any other array. */
export const OnlyRows = (props: RowsProps): ReactNode => Rows(props);
