// One panel of bars for each headline figure, on a linear scale from zero.
import { sides, updates } from './plan.mjs';
import { formatNumber } from './print.mjs';
import { overall } from './statistics.mjs';

// Workload, title, unit, metric, and the operations: without any, the geometric mean of all.
const figures = [
  ['data-table', 'TanStack and Radix, 200 rows: script', 'ms, mean of 6 updates', 'script', ...updates],
  ['cards', '200 cards with links: script', 'ms, mean of 6 updates', 'script', ...updates],
  ['table', 'Keyed table: script', 'ms, mean of 8 operations', 'script'],
  ['table', 'Keyed table: script and layout', 'ms, mean of 8 operations', 'total'],
  ['wide', 'Rows of 20 elements: update all', 'script, ms', 'script', 'update'],
  ['wide', 'Rows of 20 elements: mount', 'script, ms', 'script', 'mount'],
  ['hydrate', 'Rows of 20 elements: hydrate', 'script, ms', 'script', 'hydrate'],
  ['server', 'Rows of 20 elements: server', 'ms', 'script', 'render'],
  ['kit', 'Design-system table: script', 'ms, mean of 8 operations', 'script'],
  ['heap', 'Heap at 10,000 rows', 'MB', 'megabytes', 'heap'],
];

const PANEL_WIDTH = 440;
const LABEL_WIDTH = 125;
const BAR_WIDTH = 240;
const ROW_HEIGHT = 20;
const MARGIN = 20;

function panelOf(results, [workload, title, unit, metric, ...operations]) {
  const bars = Object.entries(results[workload] ?? {})
    .filter(([, { error }]) => !error)
    .map(([name, result]) => ({ ...sides[name], value: overall(result, metric, operations[0] && operations) }))
    .toSorted((a, b) => a.value - b.value);
  return { title, unit, bars };
}

function drawPanel({ title, unit, bars }, left, top) {
  const rows = bars.map(({ title: label, value, ours }, index) => {
    const y = 12 + index * ROW_HEIGHT;
    const width = Math.max(1, Math.round((value / bars.at(-1).value) * BAR_WIDTH));
    return (
      `<g${ours ? ' font-weight="bold"' : ''}><text x="${LABEL_WIDTH - 8}" y="${y + 11}" text-anchor="end">${label}</text>` +
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${width}" height="14" rx="2" fill="${ours ? '#2563eb' : '#b4bcc8'}"/>` +
      `<text x="${LABEL_WIDTH + width + 6}" y="${y + 11}">${formatNumber(value)}</text></g>`
    );
  });
  const heading = `<text><tspan font-size="13" font-weight="bold">${title}</tspan><tspan dx="8" fill="#59636e">${unit}</tspan></text>`;
  return [`<g transform="translate(${left} ${top})">`, heading, ...rows, '</g>'].join('\n');
}

export function drawChart(results) {
  const panels = figures.map((figure) => panelOf(results, figure)).filter(({ bars }) => bars.length > 0);
  const caption = 'Shorter is better. Medians of one run; means are geometric. 1,000 rows unless stated.';
  const drawn = [];
  let top = 60;
  for (let index = 0; index < panels.length; index += 2) {
    const pair = panels.slice(index, index + 2);
    drawn.push(...pair.map((panel, column) => drawPanel(panel, MARGIN + column * PANEL_WIDTH, top)));
    top += 44 + ROW_HEIGHT * Math.max(...pair.map(({ bars }) => bars.length));
  }
  const [width, height] = [MARGIN + 2 * PANEL_WIDTH, top - MARGIN];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="Helvetica, Arial, sans-serif" font-size="12" fill="#1f2328">`,
    '<title>Benchmark results</title>',
    '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
    `<text x="${MARGIN}" y="28" fill="#59636e">${caption}</text>`,
    ...drawn,
    '</svg>\n',
  ].join('\n');
}
