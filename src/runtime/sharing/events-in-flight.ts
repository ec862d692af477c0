// `window.event` shows only the innermost event, and none inside a shadow root. So events are noted as they start.
import { eventTypes } from '../react/event-types.ts';

/** They nest, so the innermost is the last. */
const started: Event[] = [];
const watched = new WeakSet<EventTarget>();

function dropFinished(): void {
  while (started.length && !started.at(-1)!.eventPhase) started.pop();
}

function note(event: Event): void {
  // An event holds the element that it was for, which may leave the page.
  if (!started.length) setTimeout(dropFinished);
  dropFinished();
  started.push(event);
  // Some events, such as `change`, never leave a shadow root.
  if ((event.target as Partial<Element>).shadowRoot) watchEvents((event.composedPath()[0] as Node).getRootNode());
}

export function watchEvents(root: EventTarget): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of eventTypes()) root.addEventListener(type, note, { capture: true, passive: true });
}

/** The innermost comes last. An event in another document does not pass this window, but is its `event`. */
export function eventsInFlight(): readonly Event[] {
  dropFinished();
  return started.length || !window.event ? started : [window.event];
}
