// `window.event` shows only the innermost event, and none inside a shadow root. So events are noted as they start.

/** They nest, so the innermost is the last. */
const started: Event[] = [];
const watched = new WeakSet<EventTarget>();

/** React hears these too, but elements need not have a property for them. */
const WITHOUT_PROPERTY =
  'focusin focusout compositionstart compositionupdate compositionend touchstart touchmove touchend touchcancel';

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
  const types = WITHOUT_PROPERTY.split(' ');
  // To listen for raw pointer updates would make the browser send them.
  for (const name in document.documentElement) if (/^on(?!pointerraw)/.test(name)) types.push(name.slice(2));
  for (const type of types) root.addEventListener(type, note, { capture: true, passive: true });
}

/** The innermost comes last. An event in another document does not pass this window, but is its `event`. */
export function eventsInFlight(): readonly Event[] {
  dropFinished();
  return started.length || !window.event ? started : [window.event];
}
