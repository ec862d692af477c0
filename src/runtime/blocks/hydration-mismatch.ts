// React 19 has one public way into `onRecoverableError`: an error in a render that a second try does not repeat.
// It tries only once more, and not at all if that render also suspends, so the error gets a render to itself.
import { flushSync } from 'react-dom';
import { dialect } from '../react/react-version.ts';

export interface Thrower {
  /** Thrown, once, by its next render. */
  mismatch?: unknown;
  forceUpdate(): void;
}

let isReporting = false;

/** Like React, it reports the first of several that come together. */
export function reportMismatch(island: Thrower, error: unknown): void {
  if (!dialect.retriesRenders) return console.error(error);
  if (isReporting) return;
  isReporting = true;
  queueMicrotask(() => {
    const renderNow = (): void => flushSync(() => island.forceUpdate());
    isReporting = false;
    // This takes the updates that are waiting out of the way.
    renderNow();
    island.mismatch = error;
    renderNow();
    // It was hidden or unmounted in the meantime.
    if (island.mismatch) console.error(error);
    island.mismatch = undefined;
  });
}
