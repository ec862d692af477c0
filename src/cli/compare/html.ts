// The comparison, as one HTML page that needs no other file and runs no script.
import type { Difference } from './differences.ts';
import { differs, type Result } from './results.ts';
import type { Metric } from './statistics.ts';
import { amountOf, changeOf, labelOf, METRIC_TITLES, placeOf, verdictsOf } from './words.ts';

class Markup {
  constructor(readonly text: string) {}
}

type Part = Markup | string | number | false | undefined | Part[];

function write(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(write).join('');
  return String(part === false ? '' : (part ?? '')).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes every value that is not itself markup, so that a page's text stays text. */
const markup = (strings: TemplateStringsArray, ...parts: Part[]): Markup =>
  new Markup(String.raw(strings, ...parts.map(write)));

const STYLE = markup`
  :root { color-scheme: light dark; --plain: #9aa3af; --compiled: #2f6fed; --good: light-dark(#15703a, #5fd38a); --bad: light-dark(#c22525, #ff8080) }
  body { font: 14px/1.4 system-ui, sans-serif; max-width: 64rem; margin: 1.5rem auto; padding: 0 1rem }
  h1 { font-size: 1.4rem; margin: 0 0 .3rem } h2 { font-size: 1rem; margin: 1.5rem 0 .3rem } p { margin: .2rem 0 }
  table { border-collapse: collapse; width: 100%; margin-top: 1rem }
  th, td { padding: .4rem .6rem; text-align: left; vertical-align: top; border-top: 1px solid #8883; overflow-wrap: anywhere }
  thead th { border: 0 } th.step { padding-left: 1.8rem; font-weight: normal } td.figure { width: 21% }
  .bar { font-size: 11px; white-space: nowrap; line-height: 13px }
  .bar i, .key { display: inline-block; height: 9px; min-width: 1px; margin-right: .4em; border-radius: 2px } .key { width: 1.5em }
  .plain { background: var(--plain) } .compiled { background: var(--compiled) }
  .good { color: var(--good); font-weight: 600 } .bad { color: var(--bad); font-weight: 600 } .quiet { opacity: .65 }
  dd { font-family: ui-monospace, monospace; white-space: pre-wrap; overflow-wrap: anywhere }`;

const metrics = Object.keys(METRIC_TITLES) as Metric[];

function figureCell({ figures }: Result, metric: Metric): Markup {
  const figure = figures[metric];
  if (!figure) return markup`<td></td>`;
  const longest = Math.max(figure.plain, figure.compiled) || 1;
  const bars = (['plain', 'compiled'] as const).map(
    (side) =>
      markup`<div class="bar"><i class="${side}" style="width: ${((figure[side] / longest) * 68).toFixed(1)}%"></i>${amountOf(metric, figure[side])}</div>`,
  );
  const tone =
    !figure.isMeasurable || metric === 'javascript' ? 'quiet' : figure.compiled < figure.plain ? 'good' : 'bad';
  return markup`<td class="figure">${bars}<span class="${tone}">${changeOf(metric, figure)}</span></td>`;
}

function rowOf(result: Result): Markup {
  const sameness = [result.dom, result.console].map(
    (difference) => markup`<td class="${difference ? 'bad' : 'good'}">${difference ? 'differs' : 'same'}</td>`,
  );
  const cells = result.problem
    ? markup`<td colspan="5" class="bad">${result.problem}</td>`
    : [sameness, metrics.map((metric) => figureCell(result, metric))];
  return markup`<tr><th class="${result.step ? 'step' : 'route'}">${labelOf(result)}</th>${cells}</tr>`;
}

function detailsOf(result: Result): Part {
  const describe = ({ where, plain, compiled }: Difference): Markup =>
    markup`<h2>${placeOf(result)}: ${where}</h2><dl><dt>Plain</dt><dd>${plain}</dd><dt>With next-blocks</dt><dd>${compiled}</dd></dl>`;
  return [result.dom, result.console].map((difference) => difference && describe(difference));
}

export function comparisonPage(appName: string, results: readonly Result[], runs: number): string {
  const titles = ['Route', 'DOM', 'Console', ...Object.values(METRIC_TITLES)];
  return markup`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${appName}: next-blocks compare</title>
<style>${STYLE}</style>
<h1>${appName}, with and without next-blocks</h1>
${verdictsOf(results).map((verdict) => markup`<p>${verdict}</p>`)}
<p class="quiet"><i class="key plain"></i>plain &ensp; <i class="key compiled"></i>with next-blocks &ensp; Shorter is better. Medians of ${runs} visits.</p>
<table><thead><tr>${titles.map((title) => markup`<th>${title}</th>`)}</tr></thead><tbody>${results.map(rowOf)}</tbody></table>
${results.filter(differs).map(detailsOf)}
</html>
`.text;
}
