// `window.event` shows only the innermost event, and none inside a shadow root. So events are noted as they start.

/** Weak, as an event holds the element that it was for. */
let started: WeakRef<Event>[] = [];
const watched = new WeakSet<EventTarget>();

/** React hears these too, but elements need not have a property for them. */
const WITHOUT_PROPERTY =
  'focusin focusout compositionstart compositionupdate compositionend touchstart touchmove touchend touchcancel';

function note(event: Event): void {
  started = started.filter((each) => each.deref()?.eventPhase);
  started.push(new WeakRef(event));
  // Some events, such as `change`, never leave a shadow root.
  if ((event.target as Partial<Element>).shadowRoot) watchEvents((event.composedPath()[0] as Node).getRootNode());
}

export function watchEvents(root: EventTarget = window): void {
  if (watched.has(root)) return;
  watched.add(root);
  const types = WITHOUT_PROPERTY.split(' ');
  // To listen for raw pointer updates would make the browser send them.
  for (const name in document.documentElement) if (/^on(?!pointerraw)/.test(name)) types.push(name.slice(2));
  for (const type of types) root.addEventListener(type, note, { capture: true, passive: true });
}

/** The innermost comes last. An event in another document does not pass this window, but is its `event`. */
export function eventsInFlight(): Event[] {
  const events = started.flatMap((each) => (each.deref()?.eventPhase ? each.deref()! : []));
  return events.length || !window.event?.eventPhase ? events : [window.event];
}
