// One visit to a route in a fresh browser context: the load, then each step.
import type { Browser, BrowserContext, ConsoleMessage, Page } from 'playwright-core';
import { UserError } from '../usage.ts';
import { watchActivity } from './settle.ts';
import { describePage, withoutAccidents, type ElementSnapshot } from './snapshot.ts';
import { median, type Metric } from './statistics.ts';
import type { Step, Steps } from './steps.ts';
import { traceWork } from './trace.ts';

export interface Site {
  /** The address of the route `/`. */
  url: string;
  storageState?: Awaited<ReturnType<BrowserContext['storageState']>>;
}

export interface Seen {
  page: ElementSnapshot;
  console: string[];
  figures: Partial<Record<Metric, number>>;
}

/** The page after the load or after a step, or why there is none. */
export type Moment = Seen | { failure: string };

const STEP_TIMEOUT_MS = 10_000;
const REQUESTS_PER_VISIT = 5;
/** These tell of timing or of the machine, not of the app. */
const BROWSERS_OWN = /was preloaded using link preload|GL Driver Message|GroupMarkerNotSet/;
/** Each build names its files by their content. */
const BUNDLE = /\/_next\/static\/|\/[^/]*\.(m?js|css)\b/;

const reasonOf = (error: unknown): string => String((error as Error)?.message ?? error).split('\n')[0];

export const addressOf = (url: string, route: string): string =>
  route === '/' ? url : url.replace(/\/?([?#].*)?$/, '') + route;

/** Runs in the page. */
function loadFigures(): Seen['figures'] {
  const files = performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  const scripts = new Map(
    files.filter(({ name }) => /\.m?js(\?|$)/.test(name)).map((file) => [file.name, file.encodedBodySize]),
  );
  return {
    javascript: [...scripts.values()].reduce((sum, bytes) => sum + bytes, 0),
    response: performance.getEntriesByName('first-contentful-paint')[0]?.startTime,
  };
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

/** Chromium's words for a failed request do not say which one it was. */
function textOf(message: ConsoleMessage): string {
  const text = `${message.type()}: ${message.text()}`;
  return text.includes('Failed to load resource') ? `${text} ${message.location().url.split('?')[0]}` : text;
}

export class Visitor {
  constructor(
    private readonly browser: Browser,
    private readonly slowdown: number,
  ) {}

  async prepare(url: string, { setup }: Steps): Promise<Site> {
    if (!setup) return { url };
    const page = await this.newPage({ url });
    try {
      await setup(page);
      return { url, storageState: await page.context().storageState() };
    } catch (error) {
      throw new UserError(`\`setup\` in the file of steps failed: ${reasonOf(error)}`);
    } finally {
      await page.context().close();
    }
  }

  /** Ends early at a step that fails. */
  async visit(site: Site, route: string, steps: readonly Step[]): Promise<Moment[]> {
    const url = addressOf(site.url, route);
    const page = await this.newPage(site);
    const settle = watchActivity(page, this.slowdown);
    const messages: string[] = [];
    page.on('console', (message) => messages.push(textOf(message)));
    page.on('pageerror', (error) => messages.push(`error: Uncaught ${error.name}: ${error.message}`));
    const tidy = (text: string): string =>
      withoutAccidents(text, site.url).replace(/\S+/g, (word) => (BUNDLE.test(word) ? '<bundle>' : word));

    const observe = async (act: () => unknown): Promise<Seen> => ({
      figures: await traceWork(this.browser, page, async () => {
        await act();
        await settle();
      }),
      page: JSON.parse(withoutAccidents(await page.evaluate(describePage), site.url)),
      console: messages
        .splice(0)
        .filter((text) => !BROWSERS_OWN.test(text))
        .map(tidy),
    });

    const moments: Moment[] = [];
    try {
      // Before the page is open, so that it has the machine to itself.
      const request = await requestTime(page.context(), url);
      const session = await page.context().newCDPSession(page);
      await session.send('Emulation.setCPUThrottlingRate', { rate: this.slowdown });
      let status: number | undefined;
      const load = await observe(async () => (status = (await page.goto(url))?.status()));
      load.page.attributes['(status)'] = String(status);
      Object.assign(load.figures, { request }, await page.evaluate(loadFigures));
      moments.push(load);
      for (const { take } of steps) moments.push(await observe(() => take(page)));
    } catch (error) {
      moments.push({ failure: tidy(reasonOf(error)) });
    }
    await page.context().close();
    return moments;
  }

  private async newPage({ url, storageState }: Site): Promise<Page> {
    const page = await (await this.browser.newContext({ baseURL: url, storageState })).newPage();
    page.setDefaultTimeout(STEP_TIMEOUT_MS * this.slowdown);
    page.setDefaultNavigationTimeout(60_000 * this.slowdown);
    return page;
  }
}
