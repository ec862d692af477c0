// A handler is a new closure in every render. Its element gets a lasting function instead, which calls the newest one.

export type Handler = (...args: unknown[]) => unknown;

export interface Forwarder extends Handler {
  handler: Handler;
  /** The handler before that one, and the event during which it was replaced. */
  before?: Handler;
  event?: Event;
  phase?: number;
}

/** React collects the handlers for a phase beforehand, so one that flushes an update does not change the others. */
const wasReplacedDuring = (forwarder: Forwarder, event: Event | undefined): boolean =>
  !!event && forwarder.event === event && forwarder.phase === event.eventPhase;

export function createForwarder(handler: Handler): Forwarder {
  const forwarder: Forwarder = (...args) => {
    const event = (args[0] as { nativeEvent?: Event } | undefined)?.nativeEvent;
    return (wasReplacedDuring(forwarder, event) ? forwarder.before! : forwarder.handler)(...args);
  };
  forwarder.handler = handler;
  return forwarder;
}

export type Retarget = [forwarder: Forwarder, handler: Handler];

/** For a render that is being committed. */
export function retarget(retargets: readonly Retarget[]): void {
  const event = window.event;
  for (const [forwarder, handler] of retargets) {
    if (!wasReplacedDuring(forwarder, event)) {
      forwarder.before = forwarder.handler;
      forwarder.event = event;
      forwarder.phase = event?.eventPhase;
    }
    forwarder.handler = handler;
  }
}
