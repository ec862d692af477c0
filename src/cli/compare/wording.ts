// What the terminal and the HTML page both say about the results.
import { plural } from '../../build/log/totals.ts';
import { differs, type Result } from './results.ts';
import type { Figure, Metric } from './statistics.ts';

/** What a person feels comes first. */
export const COLUMNS: readonly [Metric, title: string][] = [
  ['response', 'Input to paint'],
  ['thread', 'Main thread'],
  ['script', 'Of that, script'],
];

/** Only a load has these. */
export const LOAD_COLUMNS: readonly [Metric, title: string][] = [
  ['request', 'Request'],
  ['javascript', 'JavaScript'],
];

export function amountOf(metric: Metric, value: number): string {
  return metric === 'javascript' ? `${(value / 1000).toFixed(1)} kB` : `${value.toFixed(value < 10 ? 1 : 0)} ms`;
}

export const amountsOf = (metric: Metric, { plain, compiled }: Figure): string =>
  `${amountOf(metric, plain).split(' ')[0]} → ${amountOf(metric, compiled)}`;

/** Empty for no change. */
export function changeOf(metric: Metric, { plain, compiled, change }: Figure): string {
  if (change === 'none') return '';
  const ratio = Math.max(plain, compiled) / Math.max(0.1, Math.min(plain, compiled));
  const words =
    metric === 'javascript'
      ? `${compiled > plain ? '+' : '-'}${amountOf(metric, Math.abs(compiled - plain))}`
      : `${ratio.toFixed(1)}× ${compiled < plain ? 'faster' : 'slower'}`;
  return change === 'unsure' ? `${words}?` : words;
}

export function labelOf({ route, step, redirect }: Result): string {
  return step ?? (redirect ? `${route} → ${redirect}` : route);
}

export const placeOf = ({ route, step }: Result): string => (step ? `${route}, after "${step}"` : route);

/** Each once for its route. */
export function placesLeftOut(results: readonly Result[]): string[] {
  return [...new Set(results.flatMap(({ route, leftOut }) => leftOut.map((place) => `${route}: ${place}`)))];
}

export const LEFT_OUT = 'Left out, as they vary without next-blocks too';

export function findingsOf(results: readonly Result[]): string[] {
  const compared = results.filter(({ problem }) => !problem);
  const steps = compared.filter(({ step }) => step).length;
  const scope = plural(compared.length - steps, 'route') + (steps > 0 ? ` and ${plural(steps, 'step')}` : '');
  const different = results.filter(differs).length;
  const isUnsure = ({ figures }: Result): boolean =>
    [...COLUMNS, ...LOAD_COLUMNS].some(([metric]) => figures[metric]?.change === 'unsure');
  return [
    different > 0 && `Different: ${different} of ${scope}.`,
    different === 0 && compared.length > 0 && `The same DOM and console on ${scope}.`,
    results.some(isUnsure) && 'A change with a "?" may be chance: the visits were too few or too uneven to tell.',
  ].filter((line) => line !== false);
}
