// A handler is a new closure in every render. Its element gets a lasting function instead, which calls the right one.
import { eventsInFlight, watchEvents } from './events-in-flight.ts';
import type { Element, ElementRecord } from './records.ts';

type Handler = (...args: unknown[]) => unknown;

/** The elements that React had when it collected the handlers for one phase of an event. */
interface Pin {
  listener: EventTarget | null;
  phase: number;
  replaced: [record: ElementRecord, collected: Element][];
}

const pins = new Map<Event, Pin>();

function pinOf(event: Event | undefined): Pin | undefined {
  const pin = event && pins.get(event);
  return pin && pin.listener === event.currentTarget && pin.phase === event.eventPhase ? pin : undefined;
}

/**
 * Call it before records get new elements. React goes on with the handlers that it has collected, even if one of them
 * flushes an update. It is done with them before any microtask runs.
 */
export function pinHandlers(records: ElementRecord[]): void {
  for (const event of eventsInFlight()) {
    if (!pins.size) queueMicrotask(() => pins.clear());
    const pin = pinOf(event) ?? { listener: event.currentTarget, phase: event.eventPhase, replaced: [] };
    pins.set(event, pin);
    for (const record of records) if (record.hasForwarders) pin.replaced.push([record, record.written]);
  }
}

export function createForwarder(record: ElementRecord, prop: string, role: 'event' | 'newest'): Handler {
  watchEvents(window);
  return function (this: unknown, ...args) {
    const pin = role === 'event' ? pinOf(eventsInFlight().at(-1)) : undefined;
    const handler = (pin?.replaced.find(([each]) => each === record)?.[1] ?? record.written).props[prop] as Handler;
    // A bundle that is not strict gives `window` for no `this`.
    return handler.apply(this === window ? undefined : this, args);
  };
}
