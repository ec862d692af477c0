// A popup library may move a row's menu elsewhere in the app. React takes an event along the path that was rendered,
// which it finds by climbing `parentNode` to the nearest element that it made. So during an event, a moved element gives
// its old parent to the listeners above the island, React's among them, and the event reaches the island's root.
import { noticeOutsideChanges, parentOf, watch } from '../dom/outside-changes.ts';

let areHandlersRunning = false;
let hasAnyMoved = false;

function leadHome(event: Event): void {
  noticeOutsideChanges();
  if (!hasAnyMoved) return;
  for (const node of event.composedPath() as Node[]) {
    const home = parentOf(node);
    if (!home?.isConnected || home === node.parentNode) continue;
    const get = (): unknown =>
      !areHandlersRunning && (event.currentTarget as Node | null)?.contains?.(home)
        ? home
        : Reflect.get(Node.prototype, 'parentNode', node);
    Object.defineProperty(node, 'parentNode', { get, configurable: true });
    setTimeout(() => Reflect.deleteProperty(node, 'parentNode'));
  }
}

const listen = (type: string): void => addEventListener(type, leadHome, { capture: true, passive: true });

function listenToAllTypes(): void {
  if (hasAnyMoved) return;
  hasAnyMoved = true;
  for (const name in HTMLElement.prototype) if (name.startsWith('on')) listen(name.slice(2));
}

export function watchIsland(root: Element): void {
  // Code may move an element and click or focus it at once, before the move is noticed.
  ['click', 'focusin', 'focusout'].forEach(listen);
  watch(root, listenToAllTypes);
}

/** The app's handlers see the true parents. */
export function runHandlers(run: () => void): void {
  const wereRunning = areHandlersRunning;
  areHandlersRunning = true;
  try {
    run();
  } finally {
    areHandlersRunning = wereRunning;
  }
}
