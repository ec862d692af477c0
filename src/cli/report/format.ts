// The report as text.
import type { Diagnostic } from '../../compiler/types.ts';
import { describeCounts, describeDecision, plural } from '../../build/log/totals.ts';
import type { Report, ReportedFile } from './report.ts';

export function formatReport(report: Report): string {
  return [...report.files.map(formatFile), formatTotals(report)].join('\n\n');
}

function formatFile({ file, decisions, diagnostics }: ReportedFile): string {
  return [
    ...decisions.flatMap((decision) => [
      describeDecision(file, decision),
      ...decision.reasons.flatMap((reason) => formatDiagnostic(`  ${reason.line}:${reason.column}`, reason)),
    ]),
    ...diagnostics.flatMap((other) => formatDiagnostic(`${file}:${other.line}:${other.column}`, other)),
  ].join('\n');
}

function formatDiagnostic(place: string, { severity, code, reason, fix }: Diagnostic): string[] {
  return [`${place} ${severity === 'note' ? '' : `${severity}: `}${reason} [${code}]`, `    ${fix}`];
}

function formatTotals({ totals }: Report): string {
  return [
    `Totals for ${plural(totals.files, 'file')}`,
    describeCounts(totals.components, 'component'),
    describeCounts(totals.lists, 'list'),
    ...(totals.errors > 0 ? [plural(totals.errors, 'error')] : []),
  ].join('\n  ');
}
