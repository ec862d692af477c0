// `next-blocks report`: what can the app expect, and what stands in the way?
import { showProgress } from '../progress.ts';
import { asUserError } from '../usage.ts';
import type { ReportCommand } from './command.ts';
import { expectationOf } from './expectation.ts';
import { findFiles } from './find-files.ts';
import { formatFullList } from './full-list.ts';
import { followImports } from './import-graph.ts';
import { openProject } from './project.ts';
import { inspectFiles, totalsOf } from './report.ts';
import { suggestionsFor } from './suggestions.ts';
import { formatSummary } from './summary.ts';
import { warningsAbout } from './warnings.ts';

export function runReport(command: ReportCommand, cwd: string): number {
  const project = asUserError(() => openProject(command, cwd));
  const graph = followImports(project);
  const paths = findFiles(command.paths, cwd, project, graph);
  const inspection = inspectFiles(showProgress(paths, process.stderr), project, graph);
  const { files } = inspection;
  const suggestions = suggestionsFor(files);
  const report = {
    expectation: expectationOf(files, suggestions, project),
    warnings: warningsAbout(project, inspection),
    files,
    totals: totalsOf(files, paths.length),
  };
  if (command.json) console.log(JSON.stringify({ ...report, suggestions }, null, 2));
  else console.log(command.all ? formatFullList(report) : formatSummary(report, suggestions, project.optionsSource));
  return report.totals.errors > 0 ? 1 : 0;
}
