// Handlers are native listeners, added just in time. One capturing listener above the nodes sees an event first, and
// gives each element on its path a listener of its own, which the browser then calls in the usual order.
import type { TaggedElement } from '../dom/listeners.ts';
import { config } from './config.ts';
import { EDIT_TYPES, noteEdit } from './edits.ts';

/** The handler names in use, by event type. */
const namesByType = new Map<string, Map<string, (event: Event) => void>>(EDIT_TYPES.map((type) => [type, new Map()]));

let isMuted = false;

export function withoutHandlers(action: () => void): void {
  const wasMuted = isMuted;
  isMuted = true;
  try {
    action();
  } finally {
    isMuted = wasMuted;
  }
}

const isCapture = (name: string): boolean => /(?<!Pointer)Capture$/.test(name);

export function registerHandlerName(name: string): void {
  const type = name
    .slice(2, isCapture(name) ? -7 : undefined)
    .toLowerCase()
    .replace('doubleclick', 'dblclick');
  if (!namesByType.has(type)) namesByType.set(type, new Map());
  if (namesByType.get(type)!.has(name)) return;
  namesByType.get(type)!.set(name, (event) => {
    const element = event.currentTarget as TaggedElement;
    const handler = element.$$handlers?.handlerOf(element, name);
    if (handler && !isMuted) config.handleEvent(handler as (event: Event) => unknown, event);
  });
}

function armPath(event: Event): void {
  noteEdit(event);
  for (const element of event.composedPath() as TaggedElement[]) {
    for (const [name, listener] of namesByType.get(event.type)!) {
      if (element.$$handlers?.handlerOf(element, name)) element.addEventListener(event.type, listener, isCapture(name));
    }
  }
}

const typesHeardBy = new WeakMap<EventTarget, number>();

/** Makes a change under `parent`, and listens there for every type of event that it may have brought in. */
export function listenIn(parent: Node, change: () => void): void {
  change();
  // A fragment's children are about to leave it.
  const target = parent.nodeType === 11 && !('host' in parent) ? parent.ownerDocument! : parent;
  if (typesHeardBy.get(target) === namesByType.size) return;
  typesHeardBy.set(target, namesByType.size);
  for (const type of namesByType.keys()) target.addEventListener(type, armPath, { capture: true, passive: false });
}
