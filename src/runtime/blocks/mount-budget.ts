// A small island costs more to mount than it saves. A few do no harm: they get cheaper updates, and a short list may
// grow. When a render mounts many, as in the rows of a list that stays with React, the rest render as plain React.
import { useRef } from 'react';
import { rendering } from './reconcile/render-pass.ts';

const SMALL_ISLANDS_IN_ONE_GO = 16;
const ELEMENTS_THAT_PAY = 30;

/** The function tells whether there was room for what it spends. */
function createBudget(): (count: number) => boolean {
  let spent = 0;
  return (count) => {
    if (!spent) queueMicrotask(() => (spent = 0));
    return (spent += count) <= SMALL_ISLANDS_IN_ONE_GO;
  };
}

const spendOnIslands = /* @__PURE__ */ createBudget();
const spendOnComponents = /* @__PURE__ */ createBudget();

/** For a new island, once its size is known. */
export function isWorthMounting(elementCount: number): boolean {
  return elementCount >= ELEMENTS_THAT_PAY || spendOnIslands(1);
}

/** For a list that React is about to render. If not all of its rows can be small islands, the first need not be. */
export function expectRows(count: number): void {
  if (count > SMALL_ISLANDS_IN_ONE_GO) spendOnComponents(count);
}

/**
 * Decides earlier, for a component that the compiler knows to be small, and so spares the island's own fibers too.
 * The answer is constant once mounted. The engine makes no islands, and calls only components without hooks.
 */
export function useIslandBudget(): boolean {
  return rendering.pass ? true : (useRef<boolean>(undefined).current ??= spendOnComponents(1));
}
