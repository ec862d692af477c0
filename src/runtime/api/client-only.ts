import { createElement, type ReactNode, useSyncExternalStore } from 'react';

const subscribe = (): (() => void) => () => {};

interface ClientOnlyProps {
  children: ReactNode;
  fallback?: ReactNode;
  as?: string;
}

/** Shows a placeholder on the server and during hydration. Any later mount shows the children at once. */
export function ClientOnly({ children, fallback, as }: ClientOnlyProps): ReactNode {
  const isClient = useSyncExternalStore(
    subscribe,
    () => true,
    () => false,
  );
  if (isClient) return children;
  // A <template> shows nothing, and the parser allows it anywhere, in a table or an SVG too.
  return fallback !== undefined ? fallback : createElement(as ?? 'template');
}
