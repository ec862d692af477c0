// What the project promises, each as a figure taken from one run.
import { libraryLists, updates, workloads } from './plan.mjs';
import { geometricMean, ratioOf } from './statistics.mjs';

const median = (side, operation, metric = 'script') => side.operations[operation][metric].median;

// A figure is a function of our side's result and the rival's, and gives `{ value, note }`.
const speedUp =
  (...operations) =>
  (ours, rival) => ({
    value: ratioOf(rival, ours, 'script', operations),
  });
const meanSpeedUp = (ours, rival) => ({ value: ratioOf(rival, ours, 'script') });
const meanShare = (ours, rival) => ({ value: ratioOf(ours, rival, 'script') });
const meanWithLayout = (ours, rival) => ({ value: ratioOf(ours, rival, 'total') });
const amount = (operation, metric) => (ours) => ({ value: median(ours, operation, metric) });
const share =
  (operation, metric = 'script') =>
  (ours, rival) => ({
    value: ratioOf(ours, rival, metric, [operation]),
  });
const rowsWithFiber = ({ fibers }) => ({ value: fibers.rowsWithFiber });

const highest = (figures) => figures.reduce((a, b) => (b.value > a.value ? b : a));
const worst = (operations, valueOf) => highest(operations.map((note) => ({ value: valueOf(note), note })));

// The render of a hand-over has a target of its own.
const worstSlowdown = (ours, rival) =>
  worst(
    Object.keys(ours.operations).filter((operation) => operation !== 'hand-over'),
    (operation) => ratioOf(ours, rival, 'script', [operation]),
  );

const worstGrowth = (ours) =>
  worst(['create', 'update', 'clear'], (name) => median(ours, `${name}-10k`) / 10 / median(ours, `${name}-1k`));

const both = ['blocks', 'auto'];
const faster = speedUp(...updates);
const noSlower = { atMost: 1.1 };
const neverSlower = (names, measure) => [names, measure, both, 'react', worstSlowdown, noSlower];

// Workloads, what is compared, our sides, rival, figure, limit. Over several workloads, a figure with an upper limit is
// the worst of them, and any other their geometric mean.
// prettier-ignore
const targets = [
  [libraryLists, "200 rows of libraries' components, updates: times faster than React", ['auto'], 'react', faster, { atLeast: 5.5 }],
  ['data-table', '… the TanStack table alone', ['auto'], 'react', faster],
  ['cards', '… the cards alone', ['auto'], 'react', faster],
  ['stateful-rows', '… the rows with state and context alone', ['auto'], 'react', faster],
  ['icon-rows', '… the wrappers with icons alone', ['auto'], 'react', faster],
  [libraryLists, '… all four, times faster than React Compiler', ['auto'], 'compiler', faster, { atLeast: 2 }],
  [libraryLists, '… with React Compiler on both sides', ['auto-compiler'], 'compiler', faster, { atLeast: 1.5 }],
  [libraryLists, '… slowest mount, over React', ['auto'], 'react', share('mount'), noSlower],
  [libraryLists.map((name) => `${name}-mount`), '… with no updates between the mounts', ['auto'], 'react', share('mount'), noSlower],
  neverSlower(libraryLists, '… slowest operation of the four, over React'),
  ['small-rows', 'Mounting 2,000 small shared rows, over React', ['auto'], 'react', share('mount'), noSlower],
  ['emptied', "Heap after a list of 20,000 of them is emptied, over React's", ['auto'], 'react', share('heap', 'megabytes'), { atMost: 1.1 }],
  ['table', 'Keyed table, 1,000 rows: times faster than React', both, 'react', meanSpeedUp],
  ['table', '… than React with memo rows', both, 'memo', meanSpeedUp, { atLeast: 2.8 }],
  ['table', '… over Solid', both, 'solid', meanShare, { atMost: 1.1 }],
  ['table', '… with layout, over hand-written DOM', both, 'dom', meanWithLayout, { atMost: 1.1 }],
  ['table', '… `next-blocks/dom`, times faster than blockdom', ['blocks-dom'], 'blockdom', meanSpeedUp, { atLeast: 1 }],
  ['kit', "The same table from a design system's wrappers: times faster", ['auto'], 'react', meanSpeedUp, { atLeast: 1.5 }],
  ['kit', '… rows with a fiber', ['auto'], null, rowsWithFiber, { atMost: 0 }],
  ['wide', '1,000 rows of 20 elements, all changing: times faster', both, 'react', speedUp('update')],
  ['wide', '… over hand-written DOM', both, 'dom', share('update'), { atMost: 1.3 }],
  ['hydrate', '… hydrating them, times faster than React', both, 'react', speedUp('hydrate'), { atLeast: 4 }],
  ['server', '… rendering them on the server', both, 'react', speedUp('render'), { atLeast: 3.5 }],
  ['wide', '… mounting them', both, 'react', speedUp('mount'), { atLeast: 1.8 }],
  ['grid', 'Rows that spread 100 constant elements: times faster', both, 'react', speedUp('grow'), { atLeast: 1.5 }],
  neverSlower(['table', 'kit', 'wide', 'hydrate', 'server', 'grid', 'scale'], 'Slowest operation on plain markup, over React'),
  ['heap', "Heap at 10,000 rows, over React's", both, 'react', share('heap', 'megabytes'), { atMost: 0.5 }],
  ['scale', 'Cost of a row at 10,000 rows, over that at 1,000', both, null, worstGrowth, { atMost: 1.3 }],
  neverSlower('hook-rows', 'Rows with a hook, over React'),
  neverSlower('checkbox-rows', 'Rows with a checkbox, over React'),
  neverSlower('link-rows', 'Rows with `next/link`, over React'),
  neverSlower('tiny', '1,000 tiny components, over React'),
  neverSlower('hand-over', 'A list that is handed over, over React'),
  ['hand-over', '… the render that hands it over', both, 'react', share('hand-over'), { atMost: 2.5 }],
  ['size', 'What a block adds to its page, gzipped kB', both, null, amount('block-page', 'kilobytes'), { atMost: 18 }],
  ['size', "… sharing's runtime alone", ['auto'], null, amount('sharing-runtime', 'kilobytes'), { atMost: 3 }],
  ['next-build', 'A cold `next build` of the example app, over one without', ['auto'], 'react', share('build', 'seconds'), { atMost: 1.2 }],
];

function combine(figures, { atMost }) {
  if (figures.length === 1) return figures[0];
  if (atMost === undefined) return { value: geometricMean(figures.map(({ value }) => value)) };
  const { value, note, workload } = highest(figures);
  return { value, note: note ? `${workload}, ${note}` : workload };
}

/** Judges every target whose workloads and sides took part in the run. */
export function judge(results) {
  return targets.flatMap(([names, measure, ourSides, rival, figure, limit = {}]) =>
    ourSides.flatMap((side) => {
      const ours = [names].flat().filter((name) => workloads[name].sides.includes(side));
      const compared = ours.map((name) => (rival ? [side, rival] : [side]).map((one) => results[name]?.[one]));
      if (ours.length === 0 || compared.flat().includes(undefined)) return [];
      const target = { workloads: ours, measure, side, ...limit };
      if (compared.flat().some(({ error }) => error)) return [{ ...target, verdict: 'failed' }];
      const figures = compared.map((pair, index) => ({ ...figure(...pair), workload: ours[index] }));
      const { value, note } = combine(figures, limit);
      const met = value >= (limit.atLeast ?? -Infinity) && value <= (limit.atMost ?? Infinity);
      return [{ ...target, value, note, verdict: met ? 'met' : 'missed' }];
    }),
  );
}
