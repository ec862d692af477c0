// What a build prints: each file's messages once, then one summary.
import type { Decision, Diagnostic, TransformResult } from '../../compiler/types.ts';
import type { Settings } from '../options/settings.ts';
import { countDecisions, describeCounts, describeDecision } from './totals.ts';

/** What there is to say about one file, as JSON that a cache can keep. */
export interface FileReport {
  file: string;
  warnings: string[];
  /** Why something that the source asked for is not compiled. With `log: 'info'`, every decision. */
  details: string[];
  outcomes: Pick<Decision, 'kind' | 'outcome'>[];
}

export interface Printer {
  info(text: string): void;
  warn(text: string): void;
}

/** Chosen by the user, or true of every row and list that is spread over several files. */
const NO_SHORTFALL: readonly Diagnostic['code'][] = ['ignored', 'depends-on-import', 'row-only'];

export function messagesOf({ diagnostics }: TransformResult, severity: 'error' | 'warning'): string[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(({ message }) => `[next-blocks] ${severity}: ${message}`);
}

export function toFileReport(file: string, result: TransformResult, log: Settings['log']): FileReport {
  return {
    file,
    warnings: messagesOf(result, 'warning'),
    details: log === 'info' ? describeFile(file, result) : describeShortfalls(result),
    outcomes: result.decisions.map(({ kind, outcome }) => ({ kind, outcome })),
  };
}

function describeFile(file: string, { decisions, diagnostics }: TransformResult): string[] {
  const notes = diagnostics.filter(({ severity }) => severity === 'note');
  return [...decisions.map((decision) => ({ ...decision, message: describeDecision(file, decision) })), ...notes]
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map(({ message }) => `[next-blocks] ${message}`);
}

function describeShortfalls({ decisions, diagnostics }: TransformResult): string[] {
  const asked = new Set(decisions.flatMap(({ explicit, reasons }) => (explicit ? reasons : [])));
  return diagnostics
    .filter((each) => each.severity === 'note' && (asked.has(each) || each.code.startsWith('block-')))
    .filter(({ code }) => !NO_SHORTFALL.includes(code))
    .map(({ message }) => `[next-blocks] ${message}`);
}

export function printFileReport({ warnings, details }: FileReport, printer: Printer): void {
  for (const warning of warnings) printer.warn(warning);
  if (details.length > 0) printer.info(details.join('\n'));
}

function summarise(reports: readonly FileReport[], { auto, log }: Settings): string {
  const outcomes = reports.flatMap((report) => report.outcomes);
  if (outcomes.length === 0) {
    const advice = auto ? '' : ' Use block() or <For>, or set auto: true.';
    return `[next-blocks] found no component or list to compile.${advice}`;
  }
  const { components, lists } = countDecisions(outcomes);
  const hasReasons = log !== 'info' && outcomes.some(({ outcome }) => outcome !== 'compiled');
  const advice = hasReasons ? ` \`npx next-blocks report${auto ? '' : ' --no-auto'}\` says why.` : '';
  return `[next-blocks] ${describeCounts(components, 'component')}, ${describeCounts(lists, 'list')}.${advice}`;
}

/** Remembers what it printed: a file passes through several layers, and a watcher builds again and again. */
export class BuildLog {
  private readonly printedReports = new Map<string, string>();
  private printedSummary = '';

  constructor(
    private readonly settings: Settings,
    private readonly printer: Printer,
  ) {}

  printFile(report: FileReport): void {
    const messages = JSON.stringify([report.warnings, report.details]);
    if (this.printedReports.get(report.file) === messages) return;
    this.printedReports.set(report.file, messages);
    printFileReport(report, this.printer);
  }

  printBuild(reports: readonly FileReport[]): void {
    if (!this.settings.log) return;
    const byFile = new Map(reports.map((report) => [report.file, report]));
    const distinct = [...byFile.values()].toSorted((a, b) => a.file.localeCompare(b.file));
    for (const report of distinct) this.printFile(report);
    const summary = summarise(distinct, this.settings);
    if (summary !== this.printedSummary) this.printer.info(summary);
    this.printedSummary = summary;
  }
}
