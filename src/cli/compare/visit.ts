// One visit to a route in a fresh browser context: the load, then each step.
import type { Browser, BrowserContext, CDPSession, Page } from 'playwright-core';
import { UserError } from '../usage.ts';
import { describePage, withoutAccidents, type ElementSnapshot } from './snapshot.ts';
import type { Step, Steps } from './steps.ts';
import { median, type Metric } from './statistics.ts';

export interface Site {
  /** With the base path. */
  url: string;
  storageState?: Awaited<ReturnType<BrowserContext['storageState']>>;
}

/** The page after the load or after a step, or why there is none. */
export type Moment =
  { page: ElementSnapshot; console: string[]; figures: Partial<Record<Metric, number>> } | { failure: string };

const STEP_TIMEOUT_MS = 10_000;
const QUIET_MS = 250;
const LONGEST_WAIT_MS = 4000;
const REQUESTS_PER_VISIT = 5;
/** These tell of timing or of the machine, not of the app. */
const BROWSERS_OWN = /was preloaded using link preload|GL Driver Message|GroupMarkerNotSet/;

const reasonOf = (error: unknown): string => String((error as Error)?.message ?? error).split('\n')[0];

async function newPage(browser: Browser, { url, storageState }: Site): Promise<Page> {
  const page = await (await browser.newContext({ baseURL: url, storageState })).newPage();
  page.setDefaultTimeout(STEP_TIMEOUT_MS);
  page.setDefaultNavigationTimeout(60_000);
  return page;
}

export async function prepareSite(browser: Browser, url: string, { setup }: Steps): Promise<Site> {
  if (!setup) return { url };
  const page = await newPage(browser, { url });
  try {
    await setup(page);
    return { url, storageState: await page.context().storageState() };
  } catch (error) {
    throw new UserError(`\`setup\` in the file of steps failed: ${reasonOf(error)}`);
  } finally {
    await page.context().close();
  }
}

/** Runs in the page. */
function untilStill([quietMs, longestMs]: number[]): Promise<void> {
  return new Promise((resolve) => {
    const start = performance.now();
    let lastChange = start;
    const observer = new MutationObserver(() => (lastChange = performance.now()));
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
    const timer = setInterval(() => {
      if (performance.now() - lastChange < quietMs && performance.now() - start < longestMs) return;
      observer.disconnect();
      clearInterval(timer);
      // React works in tasks that change nothing until the last one.
      requestIdleCallback(() => resolve(), { timeout: longestMs });
    }, 50);
  });
}

/** Gives a function that waits until the page has stopped loading and changing, or has had its time. */
function watchActivity(page: Page): () => Promise<void> {
  const pending = new Set<unknown>();
  page.on('request', (request) => pending.add(request));
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  return async () => {
    const deadline = Date.now() + LONGEST_WAIT_MS;
    for (let wasBusy = true; wasBusy && Date.now() < deadline;) {
      wasBusy = pending.size > 0;
      // A navigation ends the wait with an error, and the new page needs one of its own.
      await page.evaluate(untilStill, [QUIET_MS, LONGEST_WAIT_MS]).catch(() => (wasBusy = !page.isClosed()));
      wasBusy ||= pending.size > 0;
    }
    // What is still open is a stream, which later steps need not wait for.
    pending.clear();
  };
}

async function scriptTime(session: CDPSession): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ScriptDuration')!.value * 1000;
}

/** Runs in the page. */
function scriptBytes(): number {
  const files = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  const scripts = new Map(
    files.filter(({ name }) => /\.m?js(\?|$)/.test(name)).map((file) => [file.name, file.encodedBodySize]),
  );
  return [...scripts.values()].reduce((sum, bytes) => sum + bytes, 0);
}

async function requestTime(context: BrowserContext, url: string): Promise<number> {
  const times: number[] = [];
  while (times.length < REQUESTS_PER_VISIT) {
    const start = performance.now();
    await context.request.get(url, { maxRedirects: 0 });
    times.push(performance.now() - start);
  }
  return median(times);
}

/** Ends early at a step that fails. */
export async function visit(browser: Browser, site: Site, route: string, steps: readonly Step[]): Promise<Moment[]> {
  const url = site.url + route;
  const page = await newPage(browser, site);
  const session = await page.context().newCDPSession(page);
  // CPU time, so that other programs on the machine count for little.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const settle = watchActivity(page);
  const messages: string[] = [];
  page.on('console', (message) => messages.push(`${message.type()}: ${message.text()}`));
  page.on('pageerror', (error) => messages.push(`error: Uncaught ${error.name}: ${error.message}`));
  const tidy = (text: string): string =>
    withoutAccidents(text, site.url).replace(/\S*\/_next\/static\/\S+/g, '<bundle>');

  async function observe(act: () => unknown): Promise<Exclude<Moment, { failure: string }>> {
    const before = await scriptTime(session);
    await act();
    await settle();
    const after = await scriptTime(session);
    return {
      // A new document starts the count again.
      figures: { script: after < before ? after : after - before },
      page: JSON.parse(withoutAccidents(await page.evaluate(describePage), site.url)),
      console: messages
        .splice(0)
        .filter((text) => !BROWSERS_OWN.test(text))
        .map(tidy),
    };
  }

  const moments: Moment[] = [];
  try {
    // Before the page is open, so that it has the machine to itself.
    const request = await requestTime(page.context(), url);
    let status: number | undefined;
    const load = await observe(async () => (status = (await page.goto(url))?.status()));
    load.page.attributes['(status)'] = String(status);
    Object.assign(load.figures, { request, javascript: await page.evaluate(scriptBytes) });
    moments.push(load);
    for (const { take } of steps) moments.push(await observe(() => take(page)));
  } catch (error) {
    moments.push({ failure: tidy(reasonOf(error)) });
  }
  await page.context().close();
  return moments;
}
