// The comparison, as one HTML page that needs no other file and runs no script.
import type { Difference } from './differences.ts';
import { differs, type Comparison, type Result } from './results.ts';
import type { Metric } from './statistics.ts';
import { PARTS, type Part } from './trace.ts';
import { amountOf, changeOf, COLUMNS, labelOf, LEFT_OUT, LOAD_COLUMNS, placeOf, placesLeftOut } from './wording.ts';

class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

function write(content: Content): string {
  if (content instanceof Markup) return content.text;
  if (Array.isArray(content)) return content.map(write).join('');
  return String(content === false ? '' : (content ?? '')).replace(
    /[&<>"']/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

/** Escapes every value that is not itself markup, so that a page's text stays text. */
const markup = (strings: TemplateStringsArray, ...values: Content[]): Markup =>
  new Markup(String.raw(strings, ...values.map(write)));

const STYLE = markup`
  :root { color-scheme: light dark; --good: light-dark(#15703a, #5fd38a); --bad: light-dark(#c22525, #ff8080) }
  body { font: 14px/1.4 system-ui, sans-serif; max-width: 64rem; margin: 1.5rem auto; padding: 0 1rem }
  h1 { font-size: 1.4rem; margin: 0 0 .3rem } h2 { font-size: 1rem; margin: 1.5rem 0 .3rem } p { margin: .2rem 0 }
  .conclusion { font-size: 1.1rem; margin: .5rem 0 }
  table { border-collapse: collapse; width: 100%; margin: 1rem 0 }
  th, td { padding: .4rem .6rem; text-align: left; vertical-align: top; border-top: 1px solid #8883 }
  thead th { border: 0 } tbody th { overflow-wrap: anywhere } th.step { padding-left: 1.8rem; font-weight: normal }
  td.figure { width: 18% } td.thread { width: 30% } table + table { width: 55% } table + table td.figure { width: 35% }
  .bar { font-size: 11px; white-space: nowrap; line-height: 13px } .bar span { margin-left: .4em }
  .bar i, .key { display: inline-block; height: 9px } .key { width: 1.5em; margin: 0 .4em 0 1em }
  .whole { background: #5b7db1 } .script { background: #e8a917 } .layout { background: #8f63d9 }
  .paint { background: #3fa066 } .other { background: #9aa3af }
  .good { color: var(--good); font-weight: 600 } .bad { color: var(--bad); font-weight: 600 } .quiet { opacity: .65 }
  dd, li { font-family: ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }`;

const PART_TITLES: Readonly<Record<Part, string>> = {
  script: 'script',
  layout: 'style and layout',
  paint: 'paint',
  other: 'other',
};

/** The longer bar's share of its cell, in percent. The figure takes the rest. */
const BAR_WIDTH = 68;

function barOf({ figures }: Result, metric: Metric, side: 'plain' | 'compiled'): Markup {
  const figure = figures[metric]!;
  const width = (figure[side] / (Math.max(figure.plain, figure.compiled) || 1)) * BAR_WIDTH;
  const piece = (name: string, share: number, title?: string): Markup =>
    markup`<i class="${name}" title="${title}" style="width: ${(width * share).toFixed(1)}%"></i>`;
  // The medians of the parts need not add up to that of the whole.
  const timeOf = (part: Part): number => figures[part]?.[side] ?? 0;
  const total = PARTS.reduce((sum, part) => sum + timeOf(part), 0) || 1;
  const pieces =
    metric === 'thread'
      ? PARTS.map((part) => piece(part, timeOf(part) / total, `${PART_TITLES[part]}: ${amountOf(part, timeOf(part))}`))
      : piece(metric === 'script' ? metric : 'whole', 1);
  return markup`<div class="bar">${pieces}<span>${amountOf(metric, figure[side])}</span></div>`;
}

function figureCell(result: Result, metric: Metric): Markup {
  const figure = result.figures[metric];
  if (!figure) return markup`<td></td>`;
  const tone =
    metric === 'javascript' ? 'quiet' : { less: 'good', more: 'bad', unsure: 'quiet', none: 'quiet' }[figure.change];
  const bars = [barOf(result, metric, 'plain'), barOf(result, metric, 'compiled')];
  const words = changeOf(metric, figure) || 'about the same';
  return markup`<td class="${metric === 'thread' ? metric : 'figure'}">${bars}<span class="${tone}">${words}</span></td>`;
}

function rowOf(result: Result): Markup {
  const sameness = [result.dom, result.console].map(
    (difference) => markup`<td class="${difference ? 'bad' : 'good'}">${difference ? 'differs' : 'same'}</td>`,
  );
  const cells = result.problem
    ? markup`<td colspan="5" class="bad">${result.problem}</td>`
    : [sameness, COLUMNS.map(([metric]) => figureCell(result, metric))];
  return markup`<tr><th class="${result.step ? 'step' : 'route'}">${labelOf(result)}</th>${cells}</tr>`;
}

const loadRowOf = (load: Result): Markup =>
  markup`<tr><th>${labelOf(load)}</th>${LOAD_COLUMNS.map(([metric]) => figureCell(load, metric))}</tr>`;

const tableOf = (titles: string[], rows: Markup[]): Markup =>
  markup`<table><thead><tr>${titles.map((title) => markup`<th>${title}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`;

function detailsOf(result: Result): Content {
  const describe = ({ where, plain, compiled }: Difference): Markup =>
    markup`<h2>${placeOf(result)}: ${where}</h2><dl><dt>Plain</dt><dd>${plain}</dd><dt>With next-blocks</dt><dd>${compiled}</dd></dl>`;
  return [result.dom, result.console].map((difference) => difference && describe(difference));
}

export function comparisonPage(appName: string, { results, notes, conclusion }: Comparison): string {
  const loads = results.filter(({ figures }) => figures.request);
  const leftOut = placesLeftOut(results);
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${appName}: next-blocks compare</title>
<style>${STYLE}</style>
<h1>${appName}, with and without next-blocks</h1>
<p class="conclusion">${conclusion}</p>
<p class="quiet">The upper bar is plain, the lower has next-blocks. Shorter is better.${PARTS.map((part) => markup`<i class="key ${part}"></i>${PART_TITLES[part]}`)}</p>
${tableOf(['Route', 'DOM', 'Console', ...COLUMNS.map(([, title]) => title)], results.map(rowOf))}
${loads.length > 0 && tableOf(['Load', ...LOAD_COLUMNS.map(([, title]) => title)], loads.map(loadRowOf))}
${notes.map((note) => markup`<p>${note}</p>`)}
${results.filter(differs).map(detailsOf)}
${leftOut.length > 0 && markup`<h2>${LEFT_OUT}</h2><ul>${leftOut.map((place) => markup`<li>${place}</li>`)}</ul>`}
</html>
`.text;
}
