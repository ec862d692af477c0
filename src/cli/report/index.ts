import { showProgress } from '../progress.ts';
import type { ReportCommand } from './command.ts';
import { findFiles } from './find-files.ts';
import { formatFullList } from './full-list.ts';
import { createReport } from './report.ts';
import { suggestionsFor } from './suggestions.ts';
import { formatSummary } from './summary.ts';

export function runReport({ paths, settings, all, json }: ReportCommand, root: string): number {
  const files = findFiles(paths, settings, root);
  const report = createReport(showProgress(files, process.stderr), settings, root);
  const suggestions = suggestionsFor(report.files);
  if (json) console.log(JSON.stringify({ ...report, suggestions }, null, 2));
  else console.log(all ? formatFullList(report) : formatSummary(report, suggestions, Boolean(settings.auto)));
  return report.totals.errors > 0 ? 1 : 0;
}
