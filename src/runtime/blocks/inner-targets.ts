// React works out the target of an enter or leave event from fibers, and so names an island's root for all inside it.
import type { MouseEvent } from 'react';
import { isForeign } from '../dom/outside-changes.ts';

/** Those that the engine fills. */
export const islandRoots = new WeakSet<object>();

function correctTargets(event: Partial<MouseEvent> | undefined): void {
  if (!event?.nativeEvent) return;
  const ends = [event.nativeEvent.target, event.nativeEvent.relatedTarget] as (Node | null)[];
  for (const field of ['target', 'relatedTarget'] as const) {
    const root = event[field] as Element;
    let inner = islandRoots.has(root) && ends.find((end) => root.contains(end));
    while (inner && inner !== root && isForeign(inner)) inner = inner.parentNode;
    if (inner) event[field] = inner;
  }
}

const corrected = new WeakMap<object, object>();

/** For a handler that may read those targets. It keeps its properties, and the same handler gives the same result. */
export function withInnerTargets(handler: unknown): unknown {
  if (typeof handler !== 'function') return handler;
  if (!corrected.has(handler)) {
    const apply: ProxyHandler<typeof handler>['apply'] = (_, self, values) => {
      // A library may put its own data before the event.
      values.forEach(correctTargets);
      return Reflect.apply(handler, self, values);
    };
    corrected.set(handler, new Proxy(handler, { apply }));
  }
  return corrected.get(handler);
}
