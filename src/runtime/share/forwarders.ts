// A handler is a new closure in every render. Its element gets a lasting function instead, which calls the newest one.

export type Handler = (this: unknown, ...args: unknown[]) => unknown;

/** One native listener's turn, in which React runs the handlers that it collected beforehand. */
interface Dispatch {
  event: Event;
  phase: number;
}

export interface Forwarder {
  shown: Handler;
  handler: Handler;
  /** A handler that flushes an update must not change those that React has yet to call for the same event. */
  replaced?: Handler;
  replacedIn?: Dispatch;
}

const isUnderWay = (dispatch: Dispatch | undefined, event: unknown): boolean =>
  !!dispatch && dispatch.event === event && dispatch.phase === dispatch.event.eventPhase;

export function createForwarder(handler: Handler): Forwarder {
  const forwarder: Forwarder = {
    shown(...args) {
      const isStale = isUnderWay(forwarder.replacedIn, (args[0] as { nativeEvent?: Event } | undefined)?.nativeEvent);
      return (isStale ? forwarder.replaced! : forwarder.handler).apply(this, args);
    },
    handler,
    replaced: undefined,
    replacedIn: undefined,
  };
  return forwarder;
}

/** For a render that is being committed: `handlers[n]` is the new handler of `forwarders[n]`. */
export function retarget(forwarders: readonly Forwarder[], handlers: readonly Handler[]): void {
  const { event } = window;
  const dispatch = event && { event, phase: event.eventPhase };
  forwarders.forEach((forwarder, index) => {
    if (!isUnderWay(forwarder.replacedIn, event)) forwarder.replaced = dispatch && forwarder.handler;
    forwarder.replacedIn = dispatch;
    forwarder.handler = handlers[index];
  });
}
