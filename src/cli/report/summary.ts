// The report in one screen, however large the app is.
import { plural } from '../../build/log/totals.ts';
import type { Decision } from '../../compiler/types.ts';
import { decisionsOf, diagnosticsOf, weightOf, type Report, type ReportedFile } from './report.ts';
import type { Suggestion } from './suggestions.ts';

const MOST_SUGGESTIONS = 5;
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

/** Names the file with the most lists of that way, which is where it matters most. */
function exampleOf(files: readonly ReportedFile[], way: string): string {
  const sizeOf = ({ decisions }: ReportedFile): number =>
    decisions.reduce((sum, each) => sum + (each.way === way ? weightOf(each.kind === 'list') : 0), 0);
  return files.reduce((a, b) => (sizeOf(b) > sizeOf(a) ? b : a)).file;
}

/** These are the counts that a build prints. */
function formatWays(files: readonly ReportedFile[]): string[] {
  const decisions = decisionsOf(files);
  const isLeft = ({ way }: Decision): boolean => !way;
  const onServer = decisionsOf(files.filter(({ isServerOnly }) => isServerOnly)).filter(isLeft).length;
  const line = (title: string, text: string): string => `  ${title.padEnd(15)}${text}`;
  return [
    ...Object.entries(WAYS).map(([way, [title, meaning]]) => {
      const found = decisions.filter((each) => each.way === way);
      return line(
        title,
        countKinds(found) + (found.length > 0 ? ` (${meaning}), most in ${exampleOf(files, way)}` : ''),
      );
    }),
    line(
      'Left to React',
      countKinds(decisions.filter(isLeft)) + (onServer > 0 ? ` (${onServer} of them on the server)` : ''),
    ),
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

function formatSuggestion({ title, cause, fix, places, placesInLists }: Suggestion, index: number): string[] {
  const inLists = placesInLists === 0 ? '' : places.length === 1 ? ', in a list' : `, ${placesInLists} in lists`;
  return [`  ${index + 1}. ${title}: ${plural(places.length, 'place')}${inLists}`, `     ${cause}`, `     ${fix}`];
}

export function formatSummary(report: Report, suggestions: readonly Suggestion[], optionsSource: string): string {
  const { expectation, warnings, files, totals } = report;
  const problems = formatProblems(files);
  const shown = suggestions.slice(0, problems.length > 0 ? MOST_SUGGESTIONS - 2 : MOST_SUGGESTIONS);
  return [
    expectation,
    '',
    `${plural(totals.files, 'file')}, ${optionsSource}`,
    ...formatWays(files),
    ...warnings.map((warning) => `  warning: ${warning}`),
    ...problems,
    ...(shown.length > 0 ? ['', 'What blocks most (another cause may lie behind each)'] : []),
    ...shown.flatMap(formatSuggestion),
    '',
    'Add --all for every component and list. `npx next-blocks compare` measures the gain.',
  ].join('\n');
}
