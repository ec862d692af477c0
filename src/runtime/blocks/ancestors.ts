// A <ViewTransition> or a <Fragment ref> works through the fibers below it, of which a block has none. It may be in a
// library that the compiler never sees, so an island looks for one above its own fiber.

interface Fiber {
  return?: Fiber | null;
  alternate?: Fiber | null;
  elementType?: unknown;
  tag?: number;
  ref?: unknown;
}

const VIEW_TRANSITION = Symbol.for('react.view_transition');
const FRAGMENT_TAG = 7;

/** Also true if React keeps its fibers in some other way. On the server, the instance's record has no parent. */
export function needsFibersBelow(instance: object): boolean {
  const own = (instance as { _reactInternals?: Fiber })._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) {
    if (fiber.elementType === VIEW_TRANSITION) return true;
    // Either of the pair may be the newer.
    if (fiber.tag === FRAGMENT_TAG && (fiber.ref || fiber.alternate?.ref)) return true;
  }
  return !own;
}

const noop = (): void => {};

/**
 * For a fragment's ref, which may be given only after the islands below have rendered. React mounts an only child anew
 * when its ref stops being undefined.
 */
export const refOrNoop = (ref: unknown, isOnlyChild: boolean): unknown =>
  ref === undefined && isOnlyChild ? ref : (ref ?? noop);
