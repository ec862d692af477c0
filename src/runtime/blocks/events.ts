// React delivers its synthetic event to the island's root. From there it is taken along the path inside.
import type { SyntheticEvent } from 'react';
import { cachedByName } from '../../rules/names.ts';
import type { TaggedElement } from '../dom/listeners.ts';
import { nearestOwn, parentOf } from '../dom/outside-changes.ts';
import { runHandlers } from './moved-elements.ts';
import { dialect } from '../react/react-version.ts';

type Handler = (event: SyntheticEvent) => void;

/** React mutes these on a disabled button, which is the only form control that an island holds. */
const MUTED_WHEN_DISABLED = /^on((Double)?Click|Mouse(Down|Move|Up))/;

/** From the outside in, since a hydrated row only tags its inner elements once it is asked for a handler. */
function handlersDownTo(element: TaggedElement | null, root: Element, name: string): [Element, unknown][] | undefined {
  if (element === root) return [];
  // Undefined if the target has left the island since the event began.
  const path = element ? handlersDownTo(parentOf(element) as Element | null, root, name) : undefined;
  const handler = path && element!.$$handlers?.handlerOf(element!, name);
  const isMuted =
    handler &&
    element!.localName === 'button' &&
    (element as HTMLButtonElement).disabled &&
    MUTED_WHEN_DISABLED.test(name);
  if (handler && !isMuted) path.push([element!, handler]);
  return path;
}

function createDelegate(name: string, rootHandler?: unknown): Handler {
  return (event) => {
    const root = event.currentTarget;
    const path = handlersDownTo(nearestOwn(event.target as Node, root) as Element | null, root, name) ?? [];
    if (rootHandler) path.unshift([root, rootHandler]);
    if (!name.endsWith('Capture')) path.reverse();
    const errors: unknown[] = [];
    for (const [element, handler] of path) {
      event.currentTarget = element;
      try {
        runHandlers(() => (handler as Handler)(event));
      } catch (error) {
        // A throwing handler does not stop the rest.
        if (dialect.reportsErrorsAtOnce && typeof reportError === 'function') reportError(error);
        else errors.push(error);
      }
      if (event.isPropagationStopped()) break;
    }
    event.currentTarget = root;
    if (errors.length) throw errors[0];
  };
}

const lastingDelegate = /* @__PURE__ */ cachedByName(createDelegate);

/** The root's handler for `name`, which runs the inner ones and the root's own. */
export const delegate = (name: string, rootHandler: unknown): Handler =>
  rootHandler ? createDelegate(name, rootHandler) : lastingDelegate(name);
