export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const geometricMean = (values) => Math.exp(mean(values.map(Math.log)));

function quantile(sorted, share) {
  const position = (sorted.length - 1) * share;
  const below = Math.floor(position);
  return sorted[below] + (sorted[Math.ceil(position)] - sorted[below]) * (position - below);
}

const rounded = (value) => Number(value.toPrecision(4));

export function summarise(samples) {
  const sorted = samples.toSorted((a, b) => a - b);
  const [q1, median, q3] = [0.25, 0.5, 0.75].map((share) => rounded(quantile(sorted, share)));
  return { median, q1, q3, samples: samples.map(rounded) };
}

/** With layout, a time under 1 ms counts as 1: nobody can see the difference. */
const noticed = (value, metric) => Math.max(value, metric === 'total' ? 1 : 0);

/** One side over another. Each round's two samples were taken close together, so they are divided before the median. */
export function ratioOf(side, other, metric, names = Object.keys(side.operations)) {
  const ratios = names.map((name) => {
    const [above, below] = [side, other].map(({ operations }) => operations[name][metric].samples);
    return summarise(above.map((sample, round) => noticed(sample, metric) / noticed(below[round], metric))).median;
  });
  return geometricMean(ratios);
}

/** The geometric mean of a side's medians. */
export function overall({ operations }, metric) {
  return geometricMean(Object.keys(operations).map((name) => noticed(operations[name][metric].median, metric)));
}
