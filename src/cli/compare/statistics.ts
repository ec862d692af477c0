// Tells a change from noise.

export type Metric = 'javascript' | 'request' | 'script';

export interface Figure {
  /** Medians: bytes of JavaScript, or milliseconds. */
  plain: number;
  compiled: number;
  isMeasurable: boolean;
}

/** Two servers of one build differ by about this much, however often they are measured. */
const LEAST_CHANGE: Readonly<Record<Metric, { amount: number; share: number }>> = {
  javascript: { amount: 50, share: 0 },
  request: { amount: 2, share: 0.15 },
  script: { amount: 1, share: 0.08 },
};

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
  const { amount, share } = LEAST_CHANGE[metric];
  const isLargeEnough = Math.abs(plain - compiled) >= Math.max(amount, share * plain);
  // Bytes need no statistics when every visit gave the same.
  const isExact = metric === 'javascript' && new Set(plainRuns).size === 1 && new Set(compiledRuns).size === 1;
  return {
    plain,
    compiled,
    isMeasurable: isLargeEnough && (isExact || separation(plainRuns, compiledRuns) >= LEAST_SEPARATION),
  };
}
