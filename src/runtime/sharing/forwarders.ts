// A handler is a new closure in every render. Its element gets a lasting function instead, which calls the newest one.

export type Handler = (...args: unknown[]) => unknown;

export interface Forwarder {
  /** The function that React is given. */
  shown: Handler;
  /** What that calls. Absent if React was given the handler itself. */
  handler?: Handler;
  /** The handler before that one, and the event during which it was replaced. */
  before?: Handler;
  event?: Event;
  eventPhase?: number;
}

export type Retarget = [forwarder: Forwarder, handler: Handler];

/** What a render will retarget if it is committed. Absent for a tree that React already has, as it was written. */
export type Retargets = Retarget[] | undefined;

/** React collects the handlers for a phase beforehand, so one that flushes an update does not change the others. */
const wasReplacedDuring = (forwarder: Forwarder, event: Event | undefined): boolean | undefined =>
  event && forwarder.event === event && forwarder.eventPhase === event.eventPhase;

function createForwarder(handler: Handler): Forwarder {
  const forwarder: Forwarder = {
    shown: (...args) =>
      (wasReplacedDuring(forwarder, (args[0] as { nativeEvent?: Event } | undefined)?.nativeEvent)
        ? forwarder.before
        : forwarder.handler)!(...args),
    handler,
  };
  return forwarder;
}

export function compareHandler(retargets: Retargets, last: Forwarder | undefined, handler: Handler): Forwarder {
  if (!retargets) return { shown: handler };
  if (!last?.handler) return last?.shown === handler ? last : createForwarder(handler);
  if (last.handler !== handler) retargets.push([last, handler]);
  return last;
}

/** For a render that is being committed. */
export function retarget(retargets: readonly Retarget[]): void {
  const event = window.event;
  for (const [forwarder, handler] of retargets) {
    if (!wasReplacedDuring(forwarder, event)) {
      forwarder.before = forwarder.handler;
      forwarder.event = event;
      forwarder.eventPhase = event?.eventPhase;
    }
    forwarder.handler = handler;
  }
}
