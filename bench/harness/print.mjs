import { hottestFunctions } from './profile.mjs';
import { overall } from './statistics.mjs';

export const metricTitles = {
  script: 'script, ms',
  total: 'script and layout, ms',
  megabytes: 'MB',
  kilobytes: 'kB',
  seconds: 'seconds',
};

export const formatNumber = (value) => value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : value >= 0.1 ? 2 : 3);

function printTable(rows, isText = (column) => column === 0) {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  const pad = (cell, column) => (isText(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]));
  for (const row of rows) console.log(`  ${row.map(pad).join('  ')}`.trimEnd());
  console.log();
}

function withSpread({ median, q1, q3, samples }) {
  return formatNumber(median) + (samples.length > 1 ? ` ±${Math.round(((q3 - q1) / 2 / median) * 100)}%` : '');
}

export function printProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
  else if (/ 1\/\d+$/.test(text)) console.error(text);
}

export function printWorkload(name, { title, operations }, results) {
  console.log(`${name}: ${title}\n`);
  const finished = Object.entries(results).filter(([, { error }]) => !error);
  const metrics = Object.keys(finished[0]?.[1].operations[operations[0]] ?? {});
  for (const metric of metrics) {
    const hasMean = metric in { script: 1, total: 1 } && operations.length > 1;
    const hasFibers = metric === 'script' && finished[0][1].fibers;
    const header = [metricTitles[metric], ...operations];
    if (hasMean) header.push('geomean');
    if (hasFibers) header.push('fibers: rows', 'elements');
    const rows = finished.map(([side, result]) => {
      const cells = [side, ...operations.map((operation) => withSpread(result.operations[operation][metric]))];
      const { fibers } = result;
      if (hasMean) cells.push(formatNumber(overall(result, metric)));
      if (hasFibers)
        cells.push(`${fibers.rowsWithFiber}/${fibers.rows}`, `${fibers.elementsWithFiber}/${fibers.elements}`);
      return cells;
    });
    printTable([header, ...rows]);
  }
  for (const [side, { error }] of Object.entries(results)) {
    if (error) console.log(`  ${side} FAILED: ${error.trim().split('\n').slice(0, 12).join('\n    ')}\n`);
  }
}

/** As Markdown. */
export function printTargets(targets) {
  if (targets.length === 0) return;
  function cellOf({ value, note, verdict }) {
    if (verdict === 'failed') return '**failed**';
    const figure = value.toFixed(Number.isInteger(value) ? 0 : 2) + (note ? ` (${note})` : '');
    return verdict === 'missed' ? `**${figure}, missed**` : figure;
  }
  const rows = [...new Set(targets.map(({ measure }) => measure))].map((measure) => {
    const bySide = targets.filter((target) => target.measure === measure);
    const { atLeast, atMost } = bySide[0];
    const cells = [
      ['blocks', 'blocks-dom'],
      ['auto', 'auto-compiler'],
    ].map((names) =>
      bySide
        .filter(({ side }) => names.includes(side))
        .map(cellOf)
        .join(''),
    );
    return [measure, ...cells, atLeast ? `≥ ${atLeast}` : atMost === undefined ? '' : `≤ ${atMost}`];
  });
  const header = ['Work', 'Blocks', 'Auto', 'Target'];
  const lines = [header, header.map(() => '---'), ...rows];
  printTable(
    lines.map((cells) => [...cells.map((cell) => `| ${cell}`), '|']),
    () => true,
  );
}

export function printProfile(profiles) {
  const rows = hottestFunctions(profiles).map(({ label, time, share }) => [
    label,
    time.toFixed(3),
    `${(share * 100).toFixed(1)}%`,
  ]);
  printTable([[`self time, mean of ${profiles.length} runs`, 'ms', 'share'], ...rows]);
}
