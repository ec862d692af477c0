// Compiles files for their decisions alone. The result is what `--json` prints.
import { FILE_START, Reporter } from '../../compiler/diagnostics.ts';
import { transform } from '../../compiler/index.ts';
import type { Decision, Diagnostic } from '../../compiler/types.ts';
import { toAutoOption, type Settings } from '../../build/options/settings.ts';
import { contentPattern, projectPath } from '../../build/files/source-files.ts';
import { countDecisions, type Totals } from '../../build/log/totals.ts';
import { readSource } from './read-source.ts';

export interface ReportedFile {
  file: string;
  decisions: Decision[];
  /** Those that are not among the reasons of a decision. */
  diagnostics: Diagnostic[];
}

export interface Report {
  /** Only files about which there is something to say. */
  files: ReportedFile[];
  totals: Totals & { files: number; errors: number };
}

export function createReport(files: Iterable<string>, settings: Settings, root: string): Report {
  const all = Array.from(files, (file) => inspect(file, root, settings));
  const decisions = all.flatMap((file) => file.decisions);
  const diagnostics = [...all.flatMap((file) => file.diagnostics), ...decisions.flatMap(({ reasons }) => reasons)];
  const errors = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message));
  return {
    files: all.filter((file) => file.decisions.length + file.diagnostics.length > 0),
    totals: { files: all.length, ...countDecisions(decisions), errors: errors.size },
  };
}

function inspect(absolute: string, root: string, settings: Settings): ReportedFile {
  const file = projectPath(root, absolute);
  const { text, isUtf16 } = readSource(absolute);
  const encoding = isUtf16 ? [new Reporter(file, text).report({ code: 'file-encoding', at: FILE_START })] : [];
  if (!contentPattern(settings).test(text)) return { file, decisions: [], diagnostics: encoding };
  const options = { filename: file, auto: toAutoOption(settings), macros: false, nextRoutes: settings.next };
  const { decisions, diagnostics } = transform(text, options);
  const explained = new Set(decisions.flatMap(({ reasons }) => reasons.map(({ message }) => message)));
  return {
    file,
    decisions,
    diagnostics: [...encoding, ...diagnostics.filter(({ message }) => !explained.has(message))],
  };
}
