// A browser neither focuses nor clicks a node that has left the page since it was pressed. This does both for its successor.

/** The innermost element that the pointer holds down. */
export const findPressed = (root: Element): Element | undefined => [...root.querySelectorAll(':active:hover')].at(-1);

function focusNearest(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
  if (element && !element.matches(':focus')) focusNearest(element.parentElement);
}

function clickAfter(release: MouseEvent, pressed: Element): void {
  let target: Element | null = pressed;
  while (target && !target.contains(release.target as Node)) target = target.parentElement;
  // Some browsers click what is left of the old path instead.
  const swallow = (click: Event): void => (click.stopImmediatePropagation(), click.preventDefault());
  addEventListener('click', swallow, true);
  setTimeout(() => {
    removeEventListener('click', swallow, true);
    target?.dispatchEvent(new MouseEvent('click', release));
  });
}

export function carryPress(successor: HTMLElement): void {
  const { event } = window;
  if (event?.type === 'mousedown') setTimeout(() => event.defaultPrevented || focusNearest(successor));
  const wait = new AbortController();
  // A press can end without a release, as in a drag.
  for (const type of ['mouseup', 'pointerdown'] as const) {
    const end = (last: Event): void => {
      wait.abort();
      if (type === 'mouseup' && !(last as MouseEvent).button) clickAfter(last as MouseEvent, successor);
    };
    addEventListener(type, end, { capture: true, signal: wait.signal });
  }
}
