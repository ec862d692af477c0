// Counts and words for decisions, shared by the build log and the report command.
import type { Decision } from '../../compiler/types.ts';

export type Outcome = Pick<Decision, 'kind' | 'outcome' | 'way' | 'wayOnServer'>;

/** In the order in which they are printed. */
const LABELS = ['compiled', 'partly compiled', 'shared', 'sent as values', 'left to React'] as const;

function labelOf({ outcome, way }: Outcome): (typeof LABELS)[number] {
  if (way === 'sharing') return 'shared';
  if (way === 'server-list') return 'sent as values';
  return outcome === 'compiled' ? 'compiled' : outcome === 'partly-compiled' ? 'partly compiled' : 'left to React';
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** For example "5 components (3 compiled, 2 left to React)". */
export function describeCounts(outcomes: readonly Outcome[], kind: Outcome['kind']): string {
  const labels = outcomes.filter((each) => each.kind === kind).map(labelOf);
  const parts = LABELS.filter((label) => labels.includes(label)).map(
    (label) => `${labels.filter((each) => each === label).length} ${label}`,
  );
  return plural(labels.length, kind) + (parts.length > 0 ? ` (${parts.join(', ')})` : '');
}

export const describeTotals = (outcomes: readonly Outcome[]): string =>
  `${describeCounts(outcomes, 'component')}, ${describeCounts(outcomes, 'list')}`;

export function describeDecision(file: string, decision: Decision): string {
  const { line, column, kind, name } = decision;
  return `${file}:${line}:${column} ${kind === 'list' ? `list in ${name}` : name}: ${labelOf(decision)}`;
}
