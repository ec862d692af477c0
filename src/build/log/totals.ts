// Counts and words for decisions, shared by the build log and the report command.
import type { Decision } from '../../compiler/types.ts';

export type Outcome = Decision['outcome'];
export type Totals = Record<'components' | 'lists', Record<Outcome, number>>;

const outcomeLabels: Readonly<Record<Outcome, string>> = {
  compiled: 'compiled',
  'partly-compiled': 'partly compiled',
  conditional: 'conditional on other files',
  react: 'left to React',
};

export function countDecisions(decisions: readonly Pick<Decision, 'kind' | 'outcome'>[]): Totals {
  const totals: Totals = {
    components: { compiled: 0, 'partly-compiled': 0, conditional: 0, react: 0 },
    lists: { compiled: 0, 'partly-compiled': 0, conditional: 0, react: 0 },
  };
  for (const { kind, outcome } of decisions) totals[kind === 'list' ? 'lists' : 'components'][outcome]++;
  return totals;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** For example "5 components (3 compiled, 2 left to React)". */
export function describeCounts(counts: Record<Outcome, number>, noun: string): string {
  const outcomes = (Object.keys(outcomeLabels) as Outcome[]).filter((outcome) => counts[outcome] > 0);
  const total = outcomes.reduce((sum, outcome) => sum + counts[outcome], 0);
  const parts = outcomes.map((outcome) => `${counts[outcome]} ${outcomeLabels[outcome]}`);
  return plural(total, noun) + (total > 0 ? ` (${parts.join(', ')})` : '');
}

export function describeDecision(file: string, { line, column, kind, name, outcome }: Decision): string {
  return `${file}:${line}:${column} ${kind === 'list' ? `list in ${name}` : name}: ${outcomeLabels[outcome]}`;
}
