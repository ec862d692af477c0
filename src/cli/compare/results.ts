// From the visits to a route, to one result for its load and one for each step.
import { findConsoleDifference } from './console-differences.ts';
import { PageComparison, type Difference } from './differences.ts';
import { toFigure, type Figure, type Metric } from './statistics.ts';
import type { Step } from './steps.ts';
import { addressOf, type Moment, type Seen } from './visit.ts';

export interface Visits {
  route: string;
  /** Whether the build lists it. Such a page may answer 404 on purpose; any other route is then misspelt. */
  isListed: boolean;
  steps: readonly Step[];
  plain: Moment[][];
  compiled: Moment[][];
  /** To further plain builds. They show what varies from build to build, and are not timed. */
  rebuilt: Moment[][];
}

export interface Result {
  route: string;
  /** None for the load. */
  step?: string;
  dom?: Difference;
  console?: Difference;
  /** Why nothing could be compared. */
  problem?: string;
  /** Where the route led, if that is another page. */
  redirect?: string;
  /** The places that vary without next-blocks too. */
  leftOut: string[];
  figures: Partial<Record<Metric, Figure>>;
}

/** What `--json` prints. */
export interface Comparison {
  results: Result[];
  notes: string[];
  conclusion: string;
}

export const differs = (result: Result): boolean => Boolean(result.dom ?? result.console);

const seenAt = (visits: Moment[][], index: number): Seen[] =>
  visits.map((moments) => moments[index]).filter((moment): moment is Seen => moment && 'page' in moment);

const failureAt = (visits: Moment[][], index: number): string =>
  visits.map((moments) => moments[index]).find((moment) => moment && 'failure' in moment)?.failure ?? '';

function figuresOf(plain: Seen[], compiled: Seen[]): Result['figures'] {
  const runs = (side: Seen[], metric: Metric): number[] => side.flatMap(({ figures }) => figures[metric] ?? []);
  const metrics = (Object.keys(plain[0].figures) as Metric[]).filter((metric) =>
    [plain, compiled].every((side) => runs(side, metric).length > 0),
  );
  return Object.fromEntries(
    metrics.map((metric) => [metric, toFigure(metric, runs(plain, metric), runs(compiled, metric))]),
  );
}

function resultAt(visits: Visits, index: number, url: string): Result {
  const { route } = visits;
  const result: Result = { route, step: visits.steps[index - 1]?.name, leftOut: [], figures: {} };
  const [plain, compiled, rebuilt] = [visits.plain, visits.compiled, visits.rebuilt].map((side) => seenAt(side, index));
  if (plain.length < 2)
    return { ...result, problem: `It fails without next-blocks: ${failureAt(visits.plain, index)}` };
  if (compiled.length === 0) {
    const where = index > 0 ? 'the step' : 'the load';
    return { ...result, dom: { where, plain: 'succeeds', compiled: `fails: ${failureAt(visits.compiled, index)}` } };
  }

  const pagesOf = (side: Seen[]): Seen['page'][] => side.map(({ page }) => page);
  const { difference, leftOut } = new PageComparison(pagesOf(plain), pagesOf(compiled), pagesOf(rebuilt));
  const { '(status)': status, '(address)': address } = plain[0].page.attributes;
  if (!difference && Number(status) >= (visits.isListed ? 500 : 400))
    return { ...result, problem: `It answers ${status}, with and without next-blocks.` };
  const [base, asked, reached] = [url, addressOf(url, route), address].map((each) =>
    new URL(each).pathname.replace(/\/$/, ''),
  );
  return {
    ...result,
    dom: difference,
    console: findConsoleDifference(
      [...plain, ...rebuilt].map((seen) => seen.console),
      compiled.map((seen) => seen.console),
    ),
    redirect:
      index === 0 && asked !== reached ? reached.slice(reached.startsWith(base) ? base.length : 0) || '/' : undefined,
    leftOut: [...new Set(leftOut)],
    figures: figuresOf(plain, compiled),
  };
}

/** `url` is the plain site's. Steps after one that failed have no result. */
export function resultsOf(visits: Visits, url: string): Result[] {
  const results: Result[] = [];
  for (let index = 0; index <= visits.steps.length; index++) {
    results.push(resultAt(visits, index, url));
    if (!results[index].figures.thread) break;
  }
  return results;
}
