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

/** The geometric mean of a side's medians. With layout, a time under 1 ms counts as 1: nobody can see the difference. */
export function overall({ operations }, metric, names = Object.keys(operations)) {
  return geometricMean(names.map((name) => Math.max(operations[name][metric].median, metric === 'total' ? 1 : 0)));
}
