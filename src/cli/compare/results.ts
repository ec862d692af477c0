// From the visits to a route, to one result for its load and one for each step.
import { findConsoleDifference, PageComparison, type Difference } from './differences.ts';
import { toFigure, type Figure, type Metric } from './statistics.ts';
import type { Step } from './steps.ts';
import type { Moment } from './visit.ts';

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
  varyingPlaces: number;
  figures: Partial<Record<Metric, Figure>>;
}

type Seen = Exclude<Moment, { failure: string }>;

export const differs = (result: Result): boolean => Boolean(result.dom ?? result.console);

const seenAt = (visits: Moment[][], index: number): Seen[] =>
  visits.map((moments) => moments[index]).filter((moment): moment is Seen => moment && 'page' in moment);

const failureAt = (visits: Moment[][], index: number): string =>
  visits.map((moments) => moments[index]).find((moment) => moment && 'failure' in moment)?.failure ?? '';

function figuresOf(plain: Seen[], compiled: Seen[]): Result['figures'] {
  const metrics = Object.keys(plain[0].figures) as Metric[];
  const runs = (side: Seen[], metric: Metric): number[] => side.map(({ figures }) => figures[metric]!);
  return Object.fromEntries(
    metrics.map((metric) => [metric, toFigure(metric, runs(plain, metric), runs(compiled, metric))]),
  );
}

function resultAt(visits: Visits, index: number, basePath: string): Result {
  const { route } = visits;
  const result: Result = { route, step: visits.steps[index - 1]?.name, varyingPlaces: 0, figures: {} };
  const [plain, compiled, rebuilt] = [visits.plain, visits.compiled, visits.rebuilt].map((side) => seenAt(side, index));
  if (plain.length < 2)
    return { ...result, problem: `It fails without next-blocks: ${failureAt(visits.plain, index)}` };
  if (compiled.length === 0) {
    const where = index > 0 ? 'the step' : 'the load';
    return { ...result, dom: { where, plain: 'succeeds', compiled: `fails: ${failureAt(visits.compiled, index)}` } };
  }

  const pagesOf = (side: Seen[]): Seen['page'][] => side.map(({ page }) => page);
  const { difference, varyingPlaces } = new PageComparison(pagesOf(plain), pagesOf(compiled), pagesOf(rebuilt));
  const { '(status)': status, '(address)': address } = plain[0].page.attributes;
  if (!difference && Number(status) >= (visits.isListed ? 500 : 400))
    return { ...result, problem: `It answers ${status}, with and without next-blocks.` };
  const [asked, reached] = [basePath + route, address].map((url) =>
    new URL(url, 'http://localhost').pathname.replace(/\/$/, ''),
  );
  return {
    ...result,
    dom: difference,
    console: findConsoleDifference(
      [...plain, ...rebuilt].map((seen) => seen.console),
      compiled.map((seen) => seen.console),
    ),
    redirect: index === 0 && asked !== reached ? reached.slice(basePath.length) || '/' : undefined,
    varyingPlaces,
    figures: figuresOf(plain, compiled),
  };
}

/** Steps after one that failed have no result. */
export function resultsOf(visits: Visits, basePath: string): Result[] {
  const results: Result[] = [];
  for (let index = 0; index <= visits.steps.length; index++) {
    results.push(resultAt(visits, index, basePath));
    if (!results[index].figures.script) break;
  }
  return results;
}
