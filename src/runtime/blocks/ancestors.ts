// A <ViewTransition> or a <Fragment ref> works through the fibers below it, of which a block has none. Nor does the engine
// build nodes for another document. Any library may be the cause, so an island looks at the fibers above its own.

interface Fiber {
  return?: Fiber | null;
  alternate?: Fiber | null;
  elementType?: unknown;
  tag?: number;
  ref?: object;
  pendingProps?: object;
  stateNode?: { containerInfo: Node };
}

const VIEW_TRANSITION = Symbol.for('react.view_transition');
const [ROOT_TAG, PORTAL_TAG, FRAGMENT_TAG] = [3, 4, 7];

/** Those that the compiler has seen on a fragment. */
const markedRefs = new WeakSet<object>();

/** Next has a fragment with a ref around every page, only to scroll to it. That needs no more than the outermost elements. */
const isNextsScrollHandler = ({ pendingProps }: Fiber): boolean =>
  Object.keys(pendingProps ?? {}).some((name) => /scroll\w*Ref$/i.test(name));

function needsFibers(fiber: Fiber): boolean {
  if (fiber.tag === ROOT_TAG || fiber.tag === PORTAL_TAG)
    return (fiber.stateNode!.containerInfo.ownerDocument ?? fiber.stateNode!.containerInfo) !== document;
  // Either of the pair may be the newer.
  const ref = fiber.tag === FRAGMENT_TAG && (fiber.ref ?? fiber.alternate?.ref);
  return ref ? markedRefs.has(ref) || !isNextsScrollHandler(fiber.return!) : fiber.elementType === VIEW_TRANSITION;
}

/** Also true if React keeps its fibers in some other way. On the server, the instance's record has no parent. */
export function needsFibersBelow(instance: object): boolean {
  const own = (instance as { _reactInternals?: Fiber })._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) if (needsFibers(fiber)) return true;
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
