// The whole report as text: every component and list.
import type { Diagnostic, Unsteady } from '../../compiler/types.ts';
import { describeCounts, describeDecision, plural } from '../../build/log/totals.ts';
import { decisionsOf, type Report, type ReportedFile } from './report.ts';

export function formatFullList(report: Report): string {
  return [report.expectation, ...report.warnings, ...report.files.map(formatFile), formatTotals(report)].join('\n\n');
}

function formatFile({ file, decisions, diagnostics }: ReportedFile): string {
  return [
    ...decisions.flatMap((decision) => [
      describeDecision(file, decision),
      ...(decision.wayOnServer ? ['  Where a page renders it on the server, it is a server list.'] : []),
      ...decision.reasons.flatMap((reason) => formatDiagnostic(`  ${reason.line}:${reason.column}`, reason)),
      ...(decision.unsteady ?? []).map(formatUnsteady),
    ]),
    ...diagnostics.flatMap((other) => formatDiagnostic(`${file}:${other.line}:${other.column}`, other)),
  ].join('\n');
}

function formatDiagnostic(place: string, { severity, code, reason, fix }: Diagnostic): string[] {
  return [`${place} ${severity === 'note' ? '' : `${severity}: `}${reason} [${code}]`, `    ${fix}`];
}

function formatUnsteady({ line, column, name, reason, place }: Unsteady): string {
  return `  ${line}:${column} <${name}> is rendered every time: ${reason} (${place})`;
}

function formatTotals({ files, totals }: Report): string {
  return [
    `Totals for ${plural(totals.files, 'file')}`,
    describeCounts(decisionsOf(files), 'component'),
    describeCounts(decisionsOf(files), 'list'),
    ...(totals.errors > 0 ? [plural(totals.errors, 'error')] : []),
  ].join('\n  ');
}
