// The report in one screen, however large the app is.
import { plural } from '../../build/log/totals.ts';
import type { Decision } from '../../compiler/types.ts';
import { decisionsOf, diagnosticsOf, type Report, type ReportedFile } from './report.ts';
import type { Suggestion } from './suggestions.ts';

const MOST_SUGGESTIONS = 4;
const MOST_PROBLEMS = 3;

const WAYS: Readonly<Record<NonNullable<Decision['way']>, [title: string, meaning: string]>> = {
  block: ['Blocks', 'patch the DOM without React'],
  sharing: ['Shared', 'skip what did not change'],
  'server-list': ['Server lists', 'send values, not markup'],
};

function countKinds(decisions: readonly Decision[]): string {
  const counts = (['component', 'list'] as const).map(
    (kind) => [decisions.filter((each) => each.kind === kind).length, kind] as const,
  );
  return counts.flatMap(([count, kind]) => (count > 0 ? plural(count, kind) : [])).join(', ') || 'none';
}

const takes = (decision: Decision, way: string): boolean => decision.way === way || decision.wayOnServer === way;

/** Names the file with the most lists of that way, which is where it matters most. */
function exampleOf(files: readonly ReportedFile[], way: string): string {
  const weightOf = ({ decisions }: ReportedFile): number =>
    decisions.reduce((sum, each) => sum + (takes(each, way) ? (each.kind === 'list' ? 10 : 1) : 0), 0);
  const best = files.reduce((a, b) => (weightOf(b) > weightOf(a) ? b : a));
  return best.file;
}

function formatWays(files: readonly ReportedFile[]): string[] {
  const decisions = decisionsOf(files);
  const rest = decisions.filter(({ way, wayOnServer }) => !way && !wayOnServer);
  const onServer = rest.filter(({ reasons }) => reasons.some(({ code }) => code === 'server-only')).length;
  const line = (title: string, text: string): string => `  ${title.padEnd(15)}${text}`;
  return [
    ...Object.entries(WAYS).map(([way, [title, meaning]]) => {
      const found = decisions.filter((each) => takes(each, way));
      if (found.length === 0) return line(title, 'none');
      const unsure = found.filter((each) => each.way !== way).length;
      const condition = unsure > 0 ? `; ${unsure} only if imported on the server` : '';
      return `${line(title, `${countKinds(found)} (${meaning}${condition})`)}\n${line('', `most in ${exampleOf(files, way)}`)}`;
    }),
    line('Left to React', countKinds(rest) + (onServer > 0 ? ` (${onServer} of them on the server)` : '')),
  ];
}

function formatProblems(files: readonly ReportedFile[]): string[] {
  const problems = diagnosticsOf(files)
    .filter(({ severity, code }) => severity !== 'note' || code === 'syntax-error')
    .toSorted((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  if (problems.length === 0) return [];
  const shown = problems
    .slice(0, MOST_PROBLEMS)
    .map(({ severity, message }) => `  ${severity === 'error' ? 'error' : 'warning'}: ${message}`);
  return [
    '',
    `${plural(problems.length, 'problem')} to mend first${problems.length > shown.length ? ', such as' : ''}`,
    ...shown,
  ];
}

function formatSuggestion({ title, fix, places, placesInLists }: Suggestion, index: number): string[] {
  const inLists = placesInLists === 0 ? '' : places.length === 1 ? ', in a list' : `, ${placesInLists} in lists`;
  return [`  ${index + 1}. ${title}: ${plural(places.length, 'place')}${inLists}`, `     ${places[0]}`, `     ${fix}`];
}

export function formatSummary({ files, totals }: Report, suggestions: readonly Suggestion[], isAuto: boolean): string {
  const problems = formatProblems(files);
  const shown = suggestions.slice(0, problems.length > 0 ? MOST_SUGGESTIONS - 2 : MOST_SUGGESTIONS);
  const nothing = isAuto
    ? 'No change to suggest.'
    : 'No change to suggest, apart from auto: true. Leave out --no-auto to see what it gives.';
  return [
    `${plural(totals.files, 'file')}, ${isAuto ? 'with auto: true' : 'without auto mode'}`,
    ...formatWays(files),
    ...problems,
    '',
    shown.length > 0 ? 'What would gain most' : nothing,
    ...shown.flatMap(formatSuggestion),
    '',
    'Add --all for every component and list. `npx next-blocks compare` checks that a change keeps the app the same.',
  ].join('\n');
}
