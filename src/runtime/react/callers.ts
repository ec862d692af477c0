// Tells a component whether React is what has called it. Other callers must get what its source returns.

type Wrapper = { $$typeof?: symbol; type?: unknown; render?: unknown };

/** Settled at a component's first call, since a mounted one must go on returning the same kind of tree. */
const isOnlyRendered = new WeakMap<object, boolean>();
let unreadLists: (() => unknown[])[] = [];
let calledByHand: unknown;

/** The function in an element, a `memo` or a `forwardRef`. */
function functionIn(value: unknown): unknown {
  const wrapper = value as Wrapper | undefined;
  return wrapper?.$$typeof ? functionIn(wrapper.render ?? wrapper.type) : value;
}

/** For the components that a file gives to code that may call them. Lazy, as imports may be circular. */
export function handedOut(list: () => unknown[]): void {
  unreadLists.push(list);
}

/** False if a module has yet to run. */
function read(list: () => unknown[]): boolean {
  try {
    for (const type of list())
      if (typeof type === 'function' && !isOnlyRendered.has(type)) isOnlyRendered.set(type, false);
    return true;
  } catch {
    return false;
  }
}

/** Marks the next call of a component, or of an element's type, as not React's. */
export function byHand<Value>(value: Value): Value {
  calledByHand = functionIn(value);
  return value;
}

/** Code that was not compiled marks nothing. But only React passes undefined after the props, or on 18 an empty object. */
function looksLikeReacts(args: ArrayLike<unknown>, takesRef?: boolean): boolean {
  const second = args[1];
  return (
    args.length === 2 &&
    (takesRef || second === undefined || (second?.constructor === Object && !Object.keys(second).length))
  );
}

export function rendered(component: object, args?: ArrayLike<unknown>, takesRef?: boolean): boolean {
  const marked = calledByHand;
  calledByHand = undefined;
  if ((marked && marked === functionIn(component)) || (args && !looksLikeReacts(args, takesRef))) return false;
  if (unreadLists.length) unreadLists = unreadLists.filter((list) => !read(list));
  return isOnlyRendered.get(component) ?? (isOnlyRendered.set(component, true), true);
}
