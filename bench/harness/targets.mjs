// What the project promises, each as a figure taken from one run.
import { overall } from './statistics.mjs';

const median = (side, operation, metric = 'script') => side.operations[operation][metric].median;

// A figure is a function of our side's result and the rival's, and gives `{ value, note }`.
const speedUp = (operation) => (ours, rival) => ({ value: median(rival, operation) / median(ours, operation) });
const meanSpeedUp = (ours, rival) => ({ value: overall(rival, 'script') / overall(ours, 'script') });
const meanWithLayout = (ours, rival) => ({ value: overall(ours, 'total') / overall(rival, 'total') });
const amount = (operation, metric) => (ours) => ({ value: median(ours, operation, metric) });
const share = (operation, metric) => (ours, rival) => ({
  value: median(ours, operation, metric) / median(rival, operation, metric),
});
const rowsWithFiber = ({ fibers }) => ({ value: fibers.rowsWithFiber });

function worst(operations, valueOf) {
  const figures = operations.map((operation) => ({ value: valueOf(operation), note: operation }));
  return figures.reduce((a, b) => (b.value > a.value ? b : a));
}

const worstSlowdown = (ours, rival) =>
  worst(Object.keys(ours.operations), (operation) => median(ours, operation) / median(rival, operation));

const worstGrowth = (ours) =>
  worst(['create', 'update', 'clear'], (name) => median(ours, `${name}-10k`) / 10 / median(ours, `${name}-1k`));

const both = ['blocks', 'auto'];
const noGain = ['hook-rows', 'checkbox-rows', 'link-rows', 'tiny', 'hand-over'];

// Workload, what is compared, our sides, rival, figure, limit.
const targets = [
  ['table', 'script, times faster than memo rows (floor)', both, 'memo', meanSpeedUp, { atLeast: 2 }],
  ['table', 'script, times faster than memo rows', both, 'memo', meanSpeedUp, { atLeast: 2.3 }],
  ['table', 'with layout, over hand-written DOM', both, 'dom', meanWithLayout, { atMost: 1.1 }],
  ['table', 'script over React, worst operation', both, 'react', worstSlowdown, { atMost: 1 }],
  ['table', 'script, times faster than blockdom', ['blocks-dom'], 'blockdom', meanSpeedUp, { atLeast: 1 }],
  ['wide', 'update, times faster than React', both, 'react', speedUp('update'), { atLeast: 6 }],
  ['hydrate', 'times faster than React', both, 'react', speedUp('hydrate'), { atLeast: 4 }],
  ['server', 'times faster than React', both, 'react', speedUp('render'), { atLeast: 3 }],
  ['wide', 'mount, times faster than React', both, 'react', speedUp('mount'), { atLeast: 1 }],
  ['kit', 'script, times faster than React', ['auto'], 'react', meanSpeedUp, { atLeast: 1.5 }],
  ['kit', 'rows with a fiber', ['auto'], null, rowsWithFiber, { atMost: 0 }],
  ['grid', 'script, times faster than React', ['blocks'], 'react', speedUp('grow'), { atLeast: 1.5 }],
  ...noGain.map((name) => [name, 'script over React, worst operation', both, 'react', worstSlowdown, { atMost: 1.05 }]),
  ['heap', "share of React's", both, 'react', share('heap', 'megabytes'), { atMost: 0.5 }],
  ['scale', 'script for a row, 10,000 over 1,000, worst', both, null, worstGrowth, { atMost: 1.3 }],
  ['size', 'kB, the keyed table page', ['blocks'], null, amount('table-page', 'kilobytes'), { atMost: 9 }],
  ['size', 'kB, with every helper', ['blocks'], null, amount('every-helper', 'kilobytes'), { atMost: 9 }],
  ['next-build', 'time over a build without', ['auto'], 'react', share('build', 'seconds'), { atMost: 1.1 }],
];

/** Judges every target whose sides took part in the run. */
export function judge(results) {
  return targets.flatMap(([workload, measure, ourSides, rival, figure, limit]) =>
    ourSides.flatMap((side) => {
      const compared = (rival ? [side, rival] : [side]).map((name) => results[workload]?.[name]);
      if (compared.includes(undefined)) return [];
      const target = { workload, measure, side, ...limit };
      if (compared.some(({ error }) => error)) return [{ ...target, verdict: 'failed' }];
      const { value, note } = figure(...compared);
      const met = value >= (limit.atLeast ?? -Infinity) && value <= (limit.atMost ?? Infinity);
      return [{ ...target, value, note, verdict: met ? 'met' : 'missed' }];
    }),
  );
}
