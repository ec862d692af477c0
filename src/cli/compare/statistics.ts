// Tells a change from noise.
import type { Work } from './trace.ts';

export type Metric = keyof Work | 'request' | 'javascript';

export interface Figure {
  /** Medians: bytes of JavaScript, or milliseconds. */
  plain: number;
  compiled: number;
  /** `unsure` where the medians are apart, but the visits are too few or too uneven to rule out chance. */
  change: 'less' | 'more' | 'unsure' | 'none';
}

/** Two servers of one build differ by about this much, however often they are measured. */
const LEAST_CHANGE: Readonly<Partial<Record<Metric, { amount: number; share: number }>>> = {
  javascript: { amount: 50, share: 0 },
  request: { amount: 2, share: 0.15 },
  // Half a frame.
  response: { amount: 8, share: 0.1 },
};
const LEAST_CHANGE_OF_WORK = { amount: 1, share: 0.08 };

/** Standard deviations of the rank test, which chance passes about once in a hundred times. */
const LEAST_SEPARATION = 2.5;

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Mann and Whitney's test, which assumes nothing about the shape of the noise. */
function separation(first: readonly number[], second: readonly number[]): number {
  const lead = first.flatMap((a) => second.map((b) => Math.sign(a - b))).reduce((sum, sign) => sum + sign, 0);
  return Math.abs(lead) / Math.sqrt((first.length * second.length * (first.length + second.length + 1)) / 3);
}

export function toFigure(metric: Metric, plainRuns: readonly number[], compiledRuns: readonly number[]): Figure {
  const [plain, compiled] = [median(plainRuns), median(compiledRuns)];
  const { amount, share } = LEAST_CHANGE[metric] ?? LEAST_CHANGE_OF_WORK;
  if (Math.abs(plain - compiled) < Math.max(amount, share * plain)) return { plain, compiled, change: 'none' };
  // Bytes need no statistics when every visit gave the same.
  const isExact = metric === 'javascript' && new Set(plainRuns).size === 1 && new Set(compiledRuns).size === 1;
  const isSure = isExact || separation(plainRuns, compiledRuns) >= LEAST_SEPARATION;
  return { plain, compiled, change: !isSure ? 'unsure' : compiled < plain ? 'less' : 'more' };
}
