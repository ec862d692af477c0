// Compiles files for their decisions alone. The result is what `--json` prints.
import { isBuiltin } from 'node:module';
import { compilerSetupFor } from '../../build/file-compiler.ts';
import { contentPattern, projectPath } from '../../build/files/source-files.ts';
import { compileFile } from '../../compiler/compile-file.ts';
import { FILE_START, Reporter } from '../../compiler/diagnostics.ts';
import type { Decision, Diagnostic } from '../../compiler/types.ts';
import type { ImportGraph } from './import-graph.ts';
import type { Project } from './project.ts';
import { readSource } from './read-source.ts';

export interface ReportedFile {
  file: string;
  decisions: Decision[];
  /** Those that are not among the reasons of a decision. */
  diagnostics: Diagnostic[];
  /** No client component imports it, so nothing in it ever updates. */
  isServerOnly: boolean;
}

type Counts = Record<Decision['outcome'], number>;

export interface Report {
  expectation: string;
  warnings: string[];
  /** Only files about which there is something to say. */
  files: ReportedFile[];
  totals: { files: number; components: Counts; lists: Counts; errors: number };
}

/** A row is rendered once for each item, and a typical list has about ten. */
export const weightOf = (isList: boolean): number => (isList ? 10 : 1);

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

export function totalsOf(files: readonly ReportedFile[], filesRead: number): Report['totals'] {
  return {
    files: filesRead,
    components: countOutcomes(decisionsOf(files), 'component'),
    lists: countOutcomes(decisionsOf(files), 'list'),
    errors: diagnosticsOf(files).filter(({ severity }) => severity === 'error').length,
  };
}

export interface Inspection {
  files: ReportedFile[];
  /** The imports that the compiler asked for in vain. */
  unresolved: Set<string>;
}

export function inspectFiles(paths: Iterable<string>, project: Project, graph?: ImportGraph): Inspection {
  const { settings, root } = project;
  const { options, context } = compilerSetupFor(settings, root);
  const unresolved = new Set<string>();

  function resolve(specifier: string, importer: string): string | null {
    const found = project.resolve(specifier, importer);
    if (!found && !isBuiltin(specifier)) unresolved.add(specifier);
    return found ?? null;
  }

  function inspect(path: string): ReportedFile {
    const filename = projectPath(root, path);
    const { text, isUtf16 } = readSource(path);
    const encoding = isUtf16 ? [new Reporter(filename, text).report({ code: 'file-encoding', at: FILE_START })] : [];
    const { decisions, diagnostics } = contentPattern(settings).test(text)
      ? compileFile(text, { ...options, filename, macros: false }, { ...context, path, resolve })
      : { decisions: [], diagnostics: [] };
    const isOnServer = graph?.onServer.has(path) ?? false;
    if (!isOnServer) for (const decision of decisions) delete decision.wayOnServer;
    const explained = new Set(decisions.flatMap(({ reasons }) => reasons.map(({ message }) => message)));
    return {
      file: filename,
      decisions,
      diagnostics: [...encoding, ...diagnostics.filter(({ message }) => !explained.has(message))],
      isServerOnly: isOnServer && !graph!.inBrowser.has(path),
    };
  }

  const files = Array.from(paths, inspect).filter((file) => file.decisions.length + file.diagnostics.length > 0);
  return { files, unresolved };
}
