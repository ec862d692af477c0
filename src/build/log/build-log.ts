// What a build prints: each file's messages once, then one summary.
import type { Diagnostic, TransformResult } from '../../compiler/types.ts';
import type { Settings } from '../options/settings.ts';
import { describeUnmatchedEntries } from '../options/unmatched-entries.ts';
import { isMendable } from './mendable.ts';
import { describeDecision, describeTotals, type Outcome } from './totals.ts';

/** What there is to say about one file, as JSON that a cache can keep. */
export interface FileReport {
  file: string;
  warnings: string[];
  /** Why something that the source asked for is not compiled. With `log: 'info'`, every decision. */
  details: string[];
  outcomes: Outcome[];
}

export interface Printer {
  info(text: string): void;
  warn(text: string): void;
}

export function messagesOf({ diagnostics }: TransformResult, severity: 'error' | 'warning'): string[] {
  return diagnostics
    .filter((diagnostic) => diagnostic.severity === severity)
    .map(({ message }) => `[next-blocks] ${severity}: ${message}`);
}

export function toFileReport(file: string, result: TransformResult, settings: Settings): FileReport {
  const outcomes = result.decisions.map(({ kind, outcome, way, wayOnServer }) => ({ kind, outcome, way, wayOnServer }));
  // `compare` counts the outcomes of a silent build too.
  if (!settings.log) return { file, warnings: [], details: [], outcomes };
  return {
    file,
    warnings: messagesOf(result, 'warning'),
    details: settings.log === 'info' ? describeFile(file, result) : describeShortfalls(result, settings),
    outcomes,
  };
}

function describeFile(file: string, { decisions, diagnostics }: TransformResult): string[] {
  const notes = diagnostics.filter(({ severity }) => severity === 'note');
  return [...decisions.map((decision) => ({ ...decision, message: describeDecision(file, decision) })), ...notes]
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map(({ message }) => `[next-blocks] ${message}`);
}

/** Only where the source asked for a block and gains nothing, and an edit would mend that. */
function describeShortfalls({ decisions, diagnostics }: TransformResult, { auto }: Settings): string[] {
  const inVain = new Set(decisions.flatMap(({ explicit, way, reasons }) => (explicit && !way ? reasons : [])));
  // Auto mode compiles an imported component in its own file.
  const isInVain = (note: Diagnostic): boolean =>
    inVain.has(note) || /^block-(unresolved|cannot-win)$/.test(note.code) || (note.code === 'block-imported' && !auto);
  return diagnostics
    .filter((note) => isMendable(note) && isInVain(note))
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
  const hasReasons = log !== 'info' && outcomes.some(({ outcome, way }) => outcome === 'react' && !way);
  const advice = hasReasons ? ` \`npx next-blocks report\` says why.` : '';
  return `[next-blocks] ${describeTotals(outcomes)}.${advice}`;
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

  printBuild(reports: readonly FileReport[], root: string): void {
    if (!this.settings.log) return;
    const byFile = new Map(reports.map((report) => [report.file, report]));
    const distinct = [...byFile.values()].toSorted((a, b) => a.file.localeCompare(b.file));
    for (const report of distinct) this.printFile(report);
    // Once for a watcher, as it reads the whole project.
    if (!this.printedSummary) {
      for (const text of describeUnmatchedEntries(this.settings, root, [...byFile.keys()]))
        this.printer.warn(`[next-blocks] warning: ${text}`);
    }
    const summary = summarise(distinct, this.settings);
    if (summary !== this.printedSummary) this.printer.info(summary);
    this.printedSummary = summary;
  }
}
