// A small island costs more to mount than it saves. A few do no harm: they get cheaper updates, and a short list may
// grow. When a render mounts many, as in the rows of a list that stays with React, the rest render as plain React.
import { useRef } from 'react';
import { rendering } from './reconcile/render-pass.ts';

const SMALL_ISLANDS_IN_ONE_GO = 16;
const ELEMENTS_THAT_PAY = 30;

function createBudget(): () => boolean {
  let spent = 0;
  return () => {
    if (!spent) queueMicrotask(() => (spent = 0));
    return ++spent <= SMALL_ISLANDS_IN_ONE_GO;
  };
}

const spendOnIsland = /* @__PURE__ */ createBudget();
const spendOnComponent = /* @__PURE__ */ createBudget();

/** For a new island, once its size is known. */
export function isWorthMounting(elementCount: number): boolean {
  return elementCount >= ELEMENTS_THAT_PAY || spendOnIsland();
}

/**
 * Decides earlier, for a component that the compiler knows to be small, and so spares the island's own fibers too.
 * The answer is constant once mounted. The engine makes no islands, and calls only components without hooks.
 */
export function useIslandBudget(): boolean {
  return rendering.pass ? true : (useRef<boolean>(undefined).current ??= spendOnComponent());
}
