// A <ViewTransition> or a <Fragment ref> works through the fibers below it, of which a block has none. So an island looks
// for one above its own fiber.
import type { Props } from '../dom/shape.ts';

interface Fiber {
  return?: Fiber | null;
  alternate?: Fiber | null;
  elementType?: unknown;
  tag?: number;
  ref?: object;
}

const VIEW_TRANSITION = Symbol.for('react.view_transition');
const FRAGMENT_TAG = 7;

/** Those of the app's own fragments. Next has one around every page, only to scroll to it, which needs no fibers inside. */
const markedRefs = new WeakSet<object>();

/** Also true if React keeps its fibers in some other way. On the server, the instance's record has no parent. */
export function needsFibersBelow(instance: object): boolean {
  const own = (instance as { _reactInternals?: Fiber })._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) {
    if (fiber.elementType === VIEW_TRANSITION) return true;
    // Either of the pair may be the newer.
    if (fiber.tag === FRAGMENT_TAG && (markedRefs.has(fiber.ref!) || markedRefs.has(fiber.alternate?.ref as object)))
      return true;
  }
  return !own;
}

const noop = (): void => {};

/**
 * For a fragment's ref. It gives one that does nothing in place of none, as the true one may come after the islands below
 * have rendered. But React mounts an only child anew when its ref stops being undefined.
 */
export function markRef(ref: unknown, isOnlyChild: boolean): unknown {
  const given = ref === undefined && isOnlyChild ? ref : (ref ?? noop);
  if (Object(given) === given) markedRefs.add(given as object);
  return given;
}

export function markRefIn(props: Props | null | undefined): unknown {
  if (props?.ref) markRef(props.ref, false);
  return props;
}
