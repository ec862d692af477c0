#!/usr/bin/env node
import { help, parseCommand, UsageError } from './command.ts';
import { findFiles } from './find-files.ts';
import { formatReport } from './format.ts';
import { showProgress } from './progress.ts';
import { createReport } from './report.ts';

function run(args: string[]): number {
  const command = parseCommand(args);
  if (command === 'help') {
    console.log(help);
    return 0;
  }
  const root = process.cwd();
  const files = findFiles(command.paths, command.settings, root);
  const report = createReport(showProgress(files, process.stderr), command.settings, root);
  console.log(command.json ? JSON.stringify(report, null, 2) : formatReport(report));
  return report.totals.errors > 0 ? 1 : 0;
}

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  console.error(`[next-blocks] ${error.message}\nRun "next-blocks --help" for the usage.`);
  process.exitCode = 2;
}
