// Compiles files for their decisions alone. The result is what `--json` prints.
import { readFileSync } from 'node:fs';
import { transform } from '../compiler/index.ts';
import type { Decision, Diagnostic } from '../compiler/types.ts';
import { toAutoOption, type Settings } from '../build/options/settings.ts';
import { contentPattern, projectPath } from '../build/files/source-files.ts';
import { countDecisions, type Totals } from '../build/log/totals.ts';
import { UsageError } from './command.ts';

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
  const all = Array.from(files, (file) => inspect(read(file), projectPath(root, file), settings));
  const decisions = all.flatMap((file) => file.decisions);
  const diagnostics = [...all.flatMap((file) => file.diagnostics), ...decisions.flatMap(({ reasons }) => reasons)];
  const errors = new Set(diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message));
  return {
    files: all.filter((file) => file.decisions.length + file.diagnostics.length > 0),
    totals: { files: all.length, ...countDecisions(decisions), errors: errors.size },
  };
}

function read(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch (error) {
    throw new UsageError(
      `Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Leave it out with --exclude.`,
    );
  }
}

function inspect(source: string, file: string, settings: Settings): ReportedFile {
  if (!contentPattern(settings).test(source)) return { file, decisions: [], diagnostics: [] };
  const { decisions, diagnostics } = transform(source, { filename: file, auto: toAutoOption(settings), macros: false });
  const explained = new Set(decisions.flatMap(({ reasons }) => reasons.map(({ message }) => message)));
  return {
    file,
    decisions,
    diagnostics: diagnostics.filter(({ message }) => !explained.has(message)),
  };
}
