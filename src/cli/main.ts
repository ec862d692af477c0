#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { compareFlags, parseCompareCommand } from './compare/command.ts';
import { runCompare } from './compare/index.ts';
import { parseReportCommand, reportFlags } from './report/command.ts';
import { runReport } from './report/index.ts';
import { asUsageError, help, UsageError, UserError } from './usage.ts';

async function run(args: string[]): Promise<number> {
  // Flags may come before the command's name, so it takes all of them to find it.
  const options = { ...reportFlags, ...compareFlags, help: { type: 'boolean', short: 'h' } } as const;
  const { values, positionals } = asUsageError(() => parseArgs({ args, options, allowPositionals: true }));
  const [name] = positionals;
  if (values.help || args.length === 0) {
    console.log(help);
    return 0;
  }
  if (name === 'report') return runReport(parseReportCommand(args), process.cwd());
  if (name === 'compare') return runCompare(parseCompareCommand(args), process.cwd());
  throw new UsageError(
    `${name === undefined ? 'No command given' : `Unknown command "${name}"`}. Use "compare" or "report".`,
  );
}

run(process.argv.slice(2)).then(
  (code) => (process.exitCode = code),
  (error) => {
    const advice = error instanceof UsageError ? '\nRun "next-blocks --help" for the usage.' : '';
    console.error(error instanceof UserError ? `[next-blocks] ${error.message}${advice}` : error);
    process.exitCode = 2;
  },
);
