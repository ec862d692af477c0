// What the terminal and the HTML page both say about the results.
import { plural } from '../../build/log/totals.ts';
import { differs, type Result } from './results.ts';
import type { Figure, Metric } from './statistics.ts';

export const METRIC_TITLES: Readonly<Record<Metric, string>> = {
  script: 'Script time',
  request: 'Request time',
  javascript: 'JavaScript',
};

export const NO_CHANGE = 'no measurable change';

export function amountOf(metric: Metric, value: number): string {
  return metric === 'javascript' ? `${(value / 1000).toFixed(1)} kB` : `${value.toFixed(value < 10 ? 1 : 0)} ms`;
}

export function changeOf(metric: Metric, { plain, compiled, isMeasurable }: Figure): string {
  if (!isMeasurable) return NO_CHANGE;
  if (metric === 'javascript') return `${compiled > plain ? '+' : '-'}${amountOf(metric, Math.abs(compiled - plain))}`;
  const ratio = Math.max(plain, compiled) / Math.max(0.1, Math.min(plain, compiled));
  return `${ratio.toFixed(1)}× ${compiled < plain ? 'faster' : 'slower'}`;
}

export function labelOf({ route, step, redirect }: Result): string {
  return step ?? (redirect ? `${route} → ${redirect}` : route);
}

export const placeOf = ({ route, step }: Result): string => (step ? `${route}, after "${step}"` : route);

export function verdictsOf(results: readonly Result[]): string[] {
  const count = (test: (result: Result) => unknown): number => results.filter(test).length;
  const compared = results.filter(({ problem }) => !problem);
  const steps = compared.filter(({ step }) => step).length;
  const scope = plural(compared.length - steps, 'route') + (steps > 0 ? ` and ${plural(steps, 'step')}` : '');
  const timed = ({ figures }: Result): Figure[] =>
    [figures.script, figures.request].filter((each) => each?.isMeasurable) as Figure[];
  const faster = count((result) => timed(result).some(({ plain, compiled }) => compiled < plain));
  const slower = count((result) => timed(result).some(({ plain, compiled }) => compiled > plain));
  const [different, failed] = [count(differs), results.length - compared.length];
  const varying = results.reduce((most, { varyingPlaces }) => Math.max(most, varyingPlaces), 0);
  return [
    different > 0 && `Different: ${different} of ${scope}.`,
    different === 0 && compared.length > 0 && `The same DOM and console on ${scope}.`,
    compared.length > 0 && (faster + slower > 0 ? `Faster in ${faster}, slower in ${slower}.` : `Speed: ${NO_CHANGE}.`),
    failed > 0 && `${failed} could not be compared.`,
    varying > 0 &&
      `Left out: what changes without next-blocks too, such as a clock (up to ${plural(varying, 'place')} on a page).`,
  ].filter((line) => line !== false);
}
