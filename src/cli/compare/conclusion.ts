// The one sentence that a comparison ends in.
import { plural } from '../../build/log/totals.ts';
import { differs, type Result } from './results.ts';
import type { Figure, Metric } from './statistics.ts';
import { amountOf, placeOf } from './wording.ts';

/** With fewer visits, the rank test cannot tell any change in time from chance. */
const RUNS_FOR_TIMES = 5;
/** With enough visits, some row of many is still a little apart by chance. Only this large a gain calls for more. */
const PROMISING_SHARE = 0.2;
/** Nobody feels less, however certain it is. */
const LEAST_FELT_MS = 3;
const MOST_NAMED = 3;
/** Where script is less of the main thread's time, even halving it saves little. */
const LARGE_SHARE = 0.4;

/** A gain in script alone is none that a person feels, and the wait for a paint moves in whole frames. */
const DECIDING: readonly Metric[] = ['thread', 'request'];

interface Change extends Figure {
  name: string;
}

/** The largest first. */
function changesIn(results: readonly Result[], kind: Figure['change']): Change[] {
  const sizeOf = ({ plain, compiled }: Figure): number => Math.abs(plain - compiled);
  const nameOf = ({ route, step }: Result, metric: Metric): string =>
    step ? `"${step}"` : `${metric === 'request' ? 'serving' : 'loading'} ${route}`;
  return results
    .flatMap((result) =>
      DECIDING.flatMap((metric) => {
        const figure = result.figures[metric];
        return figure?.change === kind ? { ...figure, name: nameOf(result, metric) } : [];
      }),
    )
    .filter((change) => sizeOf(change) >= LEAST_FELT_MS)
    .toSorted((a, b) => sizeOf(b) - sizeOf(a));
}

function list(changes: readonly Change[]): string {
  const named = changes
    .slice(0, MOST_NAMED)
    .map(({ name, plain, compiled }) => `${name} (${amountOf('thread', plain)} to ${amountOf('thread', compiled)})`);
  const rest = changes.length - named.length;
  return new Intl.ListFormat('en').format(rest > 0 ? [...named, `${rest} more`] : named);
}

function whyNoGain(results: readonly Result[]): string {
  const hasSteps = results.some(({ step }) => step);
  const timed = results.filter(({ step }) => step || !hasSteps);
  const total = (metric: Metric): number => timed.reduce((sum, { figures }) => sum + (figures[metric]?.plain ?? 0), 0);
  const share = total('script') / (total('thread') || 1);
  const words = `${Math.round(share * 100)}% of the main thread's time in these ${hasSteps ? 'steps' : 'loads'}`;
  return share < LARGE_SHARE ? `script is only ${words}` : `script is ${words}, but next-blocks saves too little of it`;
}

export function conclusionOf(results: readonly Result[], runs: number): string {
  const different = results.find(differs);
  if (different) return `Do not ship this yet: the page is not the same at ${placeOf(different)}.`;
  const failed = results.filter(({ problem }) => problem);
  if (failed.length > 0)
    return `No verdict: ${plural(failed.length, 'row')} could not be compared, such as ${placeOf(failed[0])}.`;

  const [gains, losses, unsure] = (['less', 'more', 'unsure'] as const).map((kind) => changesIn(results, kind));
  const slower = `it slows ${list(losses)}`;
  if (gains.length > 0) return `Worth shipping for ${list(gains)}${losses.length > 0 ? `, though ${slower}` : ''}.`;
  const leastShare = runs < RUNS_FOR_TIMES ? 0 : PROMISING_SHARE;
  const hopes = unsure.filter(({ plain, compiled }) => plain - compiled > plain * leastShare);
  if (hopes.length > 0)
    return `Too early to say: ${list(hopes)} may gain, which --runs ${Math.min(100, Math.max(RUNS_FOR_TIMES, runs * 2))} would tell from chance.`;
  return `No gain: ${whyNoGain(results)}${losses.length > 0 ? `, and ${slower}` : ''}.`;
}
