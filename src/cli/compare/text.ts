// The comparison, for a terminal.
import { stripVTControlCharacters } from 'node:util';
import type { Difference } from './differences.ts';
import type { Result } from './results.ts';
import type { Metric } from './statistics.ts';
import { amountOf, changeOf, labelOf, METRIC_TITLES, placeOf, verdictsOf } from './words.ts';

const metrics = Object.keys(METRIC_TITLES) as Metric[];

function figureCell({ figures }: Result, metric: Metric): string {
  const figure = figures[metric];
  if (!figure) return '';
  const change = changeOf(metric, figure);
  if (metric === 'javascript')
    return `${amountOf(metric, figure.compiled)}${figure.isMeasurable ? ` (${change})` : ''}`;
  return figure.isMeasurable
    ? `${parseFloat(amountOf(metric, figure.plain))} → ${amountOf(metric, figure.compiled)}, ${change}`
    : change;
}

function rowOf(result: Result): string[] {
  const label = `${result.step ? '  ' : ''}${labelOf(result)}`;
  if (result.problem) return [label, 'failed'];
  const sameness = [result.dom, result.console].map((difference) => (difference ? 'DIFFERS' : 'same'));
  return [label, ...sameness, ...metrics.map((metric) => figureCell(result, metric))];
}

function formatTable(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column]))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function detailsOf(result: Result): string[] {
  const describe = ({ where, plain, compiled }: Difference): string =>
    `${placeOf(result)}: ${where}\n  plain        ${plain}\n  next-blocks  ${compiled}`;
  if (result.problem) return [`${placeOf(result)}: ${result.problem}`];
  return [result.dom, result.console].filter((difference) => difference !== undefined).map(describe);
}

export function formatComparison(results: readonly Result[]): string {
  const table = formatTable([['Route', 'DOM', 'Console', ...Object.values(METRIC_TITLES)], ...results.map(rowOf)]);
  // A difference stays through the later steps of its route.
  const firstOfRoute = (result: Result, index: number): boolean =>
    !result.dom ||
    !results.slice(0, index).some(({ route, dom }) => route === result.route && dom?.where === result.dom!.where);
  const details = results.filter(firstOfRoute).flatMap(detailsOf);
  return stripVTControlCharacters([table, ...details, verdictsOf(results).join('\n')].join('\n\n'));
}
