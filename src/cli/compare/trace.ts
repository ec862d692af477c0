// What the page's main thread did, from Chromium's trace. `Performance.getMetrics` would miss promise continuations.
import type { Browser, Page } from 'playwright-core';

export const PARTS = ['script', 'layout', 'paint', 'other'] as const;
export type Part = (typeof PARTS)[number];

/** In milliseconds. The parts add up to `thread`, and are CPU time, so other programs count for little. */
export type Work = Record<Part | 'thread', number> & {
  /** The longest wait from an input to the next paint. */
  response?: number;
};

export interface TraceEvent {
  name: string;
  ph: string;
  pid: number;
  tid: number;
  /** In microseconds: the start, the length, and the thread's CPU time. */
  ts: number;
  dur?: number;
  tdur?: number;
  args?: { data?: { message?: string; type?: string; duration?: number } };
}

const CATEGORIES = ['-*', 'devtools', 'devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'];
const MARK = 'next-blocks';

/** Any other event belongs to the one around it. */
const EVENTS: Readonly<Record<Exclude<Part, 'other'>, RegExp>> = {
  script: /^(FunctionCall|RunMicrotasks|EventDispatch|TimerFire|FireAnimationFrame|v8\.evaluateModule)$/,
  layout: /^(UpdateLayoutTree|Layout|ParseAuthorStyleSheet)$/,
  paint: /^(PrePaint|Paint|Layerize|Commit)$/,
};
const SCRIPT_UNLESS_PLAYWRIGHTS = /^(EvaluateScript|MinorGC|MajorGC|v8\.compile(Module)?)$/;
const PLAYWRIGHTS = 'DevToolsSession::DispatchProtocolCommand';
const INPUT = /^(pointerdown|keydown|input|change)$/;

type Owner = Part | 'playwright';

function ownerOf({ name }: TraceEvent, around: Owner): Owner {
  if (name === PLAYWRIGHTS) return 'playwright';
  if (SCRIPT_UNLESS_PLAYWRIGHTS.test(name)) return around === 'playwright' ? around : 'script';
  return PARTS.find((part) => part !== 'other' && EVENTS[part].test(name)) ?? around;
}

/** Each event's time goes to its owner, less that of the events inside it. */
function timeByOwner(events: readonly TraceEvent[]): Record<Owner, number> {
  const times = { script: 0, layout: 0, paint: 0, other: 0, playwright: 0 };
  const open: { end: number; owner: Owner }[] = [];
  const spans = events.filter(({ ph }) => ph === 'X').toSorted((a, b) => a.ts - b.ts || b.dur! - a.dur!);
  for (const event of spans) {
    while (open.length > 0 && open.at(-1)!.end <= event.ts) open.pop();
    const around = open.at(-1)?.owner;
    const owner = ownerOf(event, around ?? 'other');
    const time = (event.tdur ?? 0) / 1000;
    times[owner] += time;
    if (around) times[around] -= time;
    open.push({ end: event.ts + event.dur!, owner });
  }
  return times;
}

export function workIn(trace: readonly TraceEvent[]): Work {
  const mark = trace.find(({ name, args }) => name === 'TimeStamp' && args?.data?.message === MARK);
  if (!mark) throw new Error("The browser's trace does not show the page's main thread.");
  const events = trace.filter(({ pid, tid }) => pid === mark.pid && tid === mark.tid);
  const dataOf = (wanted: string): NonNullable<NonNullable<TraceEvent['args']>['data']>[] =>
    events.flatMap(({ name, args }) => (name === wanted && args?.data) || []);

  const { playwright, ...parts } = timeByOwner(events);
  // Finding an element can take Playwright longer than the app's update. But a step with no input may well do its
  // work inside `page.evaluate`, which the trace does not tell from Playwright's own.
  if (!dataOf('EventDispatch').some(({ type }) => INPUT.test(type!))) parts.script += playwright;
  const waits = dataOf('EventTiming').map(({ duration }) => duration ?? 0);
  return {
    ...parts,
    thread: PARTS.reduce((sum, part) => sum + parts[part], 0),
    response: waits.length > 0 ? Math.max(...waits) : undefined,
  };
}

export async function traceWork(browser: Browser, page: Page, act: () => Promise<unknown>): Promise<Work> {
  await browser.startTracing(page, { categories: CATEGORIES });
  let trace: Buffer;
  try {
    await act();
    await page.evaluate((mark) => console.timeStamp(mark), MARK);
  } finally {
    trace = await browser.stopTracing();
  }
  return workIn(JSON.parse(trace.toString()).traceEvents);
}
