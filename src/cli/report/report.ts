// Compiles files for their decisions alone. The result is what `--json` prints.
import { FILE_START, Reporter } from '../../compiler/diagnostics.ts';
import { createFileFilter } from '../../build/files/file-filter.ts';
import { findNextConfig } from '../../build/files/next-project.ts';
import { contentPattern, projectPath } from '../../build/files/source-files.ts';
import { toCompilerOptions, type Settings } from '../../build/options/settings.ts';
import { compileFile } from '../../compiler/compile-file.ts';
import type { Decision, Diagnostic } from '../../compiler/types.ts';
import { readSource } from './read-source.ts';

export interface ReportedFile {
  file: string;
  decisions: Decision[];
  /** Those that are not among the reasons of a decision. */
  diagnostics: Diagnostic[];
}

type Counts = Record<Decision['outcome'], number>;

export interface Report {
  /** Only files about which there is something to say. */
  files: ReportedFile[];
  totals: { files: number; components: Counts; lists: Counts; errors: number };
}

export const decisionsOf = (files: readonly ReportedFile[]): Decision[] => files.flatMap(({ decisions }) => decisions);

/** Each once, though several decisions may give it as their reason. */
export function diagnosticsOf(files: readonly ReportedFile[]): Diagnostic[] {
  const all = files.flatMap(({ decisions, diagnostics }) => [
    ...diagnostics,
    ...decisions.flatMap(({ reasons }) => reasons),
  ]);
  return [...new Map(all.map((diagnostic) => [diagnostic.message, diagnostic])).values()];
}

function countOutcomes(decisions: readonly Decision[], kind: Decision['kind']): Counts {
  const counts = { compiled: 0, 'partly-compiled': 0, react: 0 };
  for (const decision of decisions) if (decision.kind === kind) counts[decision.outcome]++;
  return counts;
}

export function createReport(files: Iterable<string>, settings: Settings, root: string): Report {
  const compiles = createFileFilter(settings, root);
  const all = Array.from(files, (file) => inspect(file, projectPath(root, file), settings, compiles));
  const decisions = decisionsOf(all);
  // Elsewhere, no server component is going to import them.
  if (!findNextConfig(root)) for (const decision of decisions) delete decision.wayOnServer;
  return {
    files: all.filter((file) => file.decisions.length + file.diagnostics.length > 0),
    totals: {
      files: all.length,
      components: countOutcomes(decisions, 'component'),
      lists: countOutcomes(decisions, 'list'),
      errors: diagnosticsOf(all).filter(({ severity }) => severity === 'error').length,
    },
  };
}

function inspect(path: string, file: string, settings: Settings, compiles: (path: string) => boolean): ReportedFile {
  const { text, isUtf16 } = readSource(path);
  const encoding = isUtf16 ? [new Reporter(file, text).report({ code: 'file-encoding', at: FILE_START })] : [];
  if (!contentPattern(settings).test(text)) return { file, decisions: [], diagnostics: encoding };
  const options = { ...toCompilerOptions(settings), filename: file, macros: false, nextRoutes: settings.next };
  const { decisions, diagnostics } = compileFile(text, options, { path, compiles, weighsDownload: true });
  const explained = new Set(decisions.flatMap(({ reasons }) => reasons.map(({ message }) => message)));
  return {
    file,
    decisions,
    diagnostics: [...encoding, ...diagnostics.filter(({ message }) => !explained.has(message))],
  };
}
