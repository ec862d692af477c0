// The comparison, for a terminal.
import { stripVTControlCharacters } from 'node:util';
import type { Difference } from './differences.ts';
import type { Comparison, Result } from './results.ts';
import type { Metric } from './statistics.ts';
import { amountsOf, changeOf, COLUMNS, labelOf, LEFT_OUT, LOAD_COLUMNS, placeOf, placesLeftOut } from './wording.ts';

const MOST_PLACES = 10;

function figureCell({ figures }: Result, metric: Metric): string {
  const figure = figures[metric];
  return figure ? [amountsOf(metric, figure), changeOf(metric, figure)].filter(Boolean).join(', ') : '';
}

function rowOf(result: Result): string[] {
  const label = `${result.step ? '  ' : ''}${labelOf(result)}`;
  if (result.problem) return [label, 'failed'];
  const sameness = [result.dom, result.console].map((difference) => (difference ? 'DIFFERS' : 'same'));
  return [label, ...sameness, ...COLUMNS.map(([metric]) => figureCell(result, metric))];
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

function formatLoads(results: readonly Result[]): string[] {
  const rows = results
    .filter(({ figures }) => figures.request)
    .map((load) => [labelOf(load), ...LOAD_COLUMNS.map(([metric]) => figureCell(load, metric))]);
  return rows.length > 0 ? [formatTable([['Load', ...LOAD_COLUMNS.map(([, title]) => title)], ...rows])] : [];
}

function formatLeftOut(results: readonly Result[]): string[] {
  const places = placesLeftOut(results);
  const rest =
    places.length > MOST_PLACES ? [`and ${places.length - MOST_PLACES} more, which the HTML page lists`] : [];
  return places.length > 0 ? [[`${LEFT_OUT}:`, ...places.slice(0, MOST_PLACES), ...rest].join('\n  ')] : [];
}

export function formatComparison({ results, notes, conclusion }: Comparison, pageFile: string): string {
  const table = formatTable([['Route', 'DOM', 'Console', ...COLUMNS.map(([, title]) => title)], ...results.map(rowOf)]);
  // A difference stays through the later steps of its route.
  const firstOfRoute = (result: Result, index: number): boolean =>
    !result.dom ||
    !results.slice(0, index).some(({ route, dom }) => route === result.route && dom?.where === result.dom!.where);
  const sections = [
    table,
    ...formatLoads(results),
    ...results.filter(firstOfRoute).flatMap(detailsOf),
    ...formatLeftOut(results),
    [...notes, `Charts: ${pageFile}`].join('\n'),
    conclusion,
  ];
  return stripVTControlCharacters(sections.join('\n\n'));
}
