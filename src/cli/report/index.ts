import { showProgress } from '../progress.ts';
import type { ReportCommand } from './command.ts';
import { findFiles } from './find-files.ts';
import { formatReport } from './format.ts';
import { createReport } from './report.ts';

export function runReport({ paths, settings, json }: ReportCommand, root: string): number {
  const files = findFiles(paths, settings, root);
  const report = createReport(showProgress(files, process.stderr), settings, root);
  console.log(json ? JSON.stringify(report, null, 2) : formatReport(report));
  return report.totals.errors > 0 ? 1 : 0;
}
