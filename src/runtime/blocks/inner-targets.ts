// React works out the target of an enter or leave event from fibers, and so names an island's root for all inside it.
import type { MouseEvent } from 'react';
import { nearestOwn } from '../dom/outside-changes.ts';

/** Those that the engine fills. */
export const islandRoots = new WeakSet<object>();

function correctTargets(event: Partial<MouseEvent> | undefined): void {
  if (!event?.nativeEvent) return;
  const { type, target, relatedTarget } = event.nativeEvent;
  // React makes both a leave and an enter event of one native `out` event.
  const isReversed = type.endsWith('out') && event.type!.endsWith('enter');
  const ends = isReversed ? { target: relatedTarget, relatedTarget: target } : { target, relatedTarget };
  for (const field of ['target', 'relatedTarget'] as const) {
    const root = event[field] as Element;
    if (islandRoots.has(root)) event[field] = nearestOwn(ends[field] as Node, root) ?? root;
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
