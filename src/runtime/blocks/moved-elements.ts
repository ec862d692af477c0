// A popup library may move a row's menu elsewhere in the app. React takes an event along the path that was rendered,
// which it finds by climbing `parentNode` to the nearest element that it made. So during an event, a moved element gives
// its old parent to the listeners above the island, React's among them, and the event reaches the island's root.
import { noticeOutsideChanges, parentOf, watch } from '../dom/outside-changes.ts';
import { eventTypes } from '../react/event-types.ts';
import { islandRoots } from './inner-targets.ts';

let areHandlersRunning = false;
let hasAnyMoved = false;
let isListening = false;

function leadHome(event: Event, start: Node | null): void {
  for (let node = start; node; node = parentOf(node)) {
    const [moved, home] = [node, parentOf(node)];
    if (!home || home === moved.parentNode) continue;
    const get = (): unknown =>
      !areHandlersRunning && (event.currentTarget as Node | null)?.contains?.(home)
        ? home
        : Reflect.get(Node.prototype, 'parentNode', moved);
    Object.defineProperty(moved, 'parentNode', { get, configurable: true });
    setTimeout(() => Reflect.deleteProperty(moved, 'parentNode'));
  }
}

/** Another copy of this package, or a tool that simulates events, may have given an event a `target` of its own. */
const earlierTargets = new WeakMap<Event, PropertyDescriptor>();

/** One function for all events, since V8 keeps a getter, and all that it holds, with the objects' layout. */
function getTarget(this: MouseEvent): unknown {
  noticeOutsideChanges();
  if (hasAnyMoved && this.eventPhase)
    for (const start of [this.composedPath()[0], this.relatedTarget]) leadHome(this, start as Node | null);
  const earlier = earlierTargets.get(this);
  return earlier?.value ?? earlier?.get?.call(this) ?? Reflect.get(Event.prototype, 'target', this);
}

/** Any listener on the way may move the target, so it is looked for whenever the event is asked, as React does first. */
function followTarget(event: Event): void {
  noticeOutsideChanges();
  const mayMatter = hasAnyMoved || event.composedPath().some((node) => islandRoots.has(node));
  if (!mayMatter || earlierTargets.has(event)) return;
  const earlier = Object.getOwnPropertyDescriptor(event, 'target');
  if (earlier && earlier.get !== getTarget) earlierTargets.set(event, earlier);
  Reflect.defineProperty(event, 'target', { get: getTarget, configurable: true });
}

export function watchIsland(root: Element): void {
  watch(root, () => (hasAnyMoved = true));
  if (isListening) return;
  isListening = true;
  for (const type of eventTypes()) addEventListener(type, followTarget, { capture: true, passive: true });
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
