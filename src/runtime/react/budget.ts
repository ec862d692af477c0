// A small island costs more to mount than it saves. A few do no harm, and they get the cheaper updates that `block()`
// asks for. When a render mounts many, as a list that stays with React does, the rest render as plain React.
import { useRef } from 'react';
import { rendering } from './work.ts';

const SMALL_ISLANDS_IN_ONE_GO = 16;
let spent = 0;

function spend(): boolean {
  if (!spent) queueMicrotask(() => (spent = 0));
  return ++spent <= SMALL_ISLANDS_IN_ONE_GO;
}

/** Constant for a mounted component. The engine makes no islands, and calls only components that have no hooks. */
export function useIslandBudget(): boolean {
  return rendering.work ? true : (useRef<boolean>(undefined).current ??= spend());
}
