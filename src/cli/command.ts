// From the command line to what should be done.
import { parseArgs } from 'node:util';
import { toSettings, type Settings } from '../build/options/settings.ts';

export const help = `Usage: next-blocks report [paths] [options]

Lists each component and list as compiled, partly compiled, conditional on other files or left to React,
with the reason and what to change.
Paths are files, folders or globs; the default is the current folder. No code is run and no config file is read.

Options:
  --json              Print JSON
  --no-auto           Only block() and <For>, as in a build without auto mode
  --threshold <0..1>  As auto.threshold
  --skip <name>       As auto.skip: a component's name or a /RegExp/ (repeatable)
  --exclude <glob>    As filter.exclude (repeatable)
  -h, --help          Print this text

Exit code: 0; 1 if a file has an error that would fail a build; 2 for a wrong command.`;

export class UsageError extends Error {}

export interface ReportCommand {
  paths: string[];
  json: boolean;
  settings: Settings;
}

const flags = {
  json: { type: 'boolean' },
  'no-auto': { type: 'boolean' },
  threshold: { type: 'string' },
  skip: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

export function parseCommand(args: string[]): ReportCommand | 'help' {
  const { values, positionals } = asUsageError(() => parseArgs({ args, options: flags, allowPositionals: true }));
  const [name, ...paths] = positionals;
  if (values.help || args.length === 0) return 'help';
  if (name !== 'report') {
    throw new UsageError(`${name === undefined ? 'No command given' : `Unknown command "${name}"`}. Use "report".`);
  }
  if (values['no-auto'] && (values.threshold !== undefined || values.skip)) {
    throw new UsageError('--threshold and --skip belong to auto mode. Leave them out, or leave out --no-auto.');
  }
  const auto = { threshold: parseThreshold(values.threshold), skip: values.skip?.map(parseName) };
  return {
    paths: paths.length > 0 ? paths : ['.'],
    json: values.json ?? false,
    settings: asUsageError(() => toSettings({ auto: !values['no-auto'] && auto, filter: { exclude: values.exclude } })),
  };
}

function parseThreshold(text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (text.trim() && Number(text) >= 0 && Number(text) <= 1) return Number(text);
  throw new UsageError(`--threshold takes a number from 0 to 1, not "${text}".`);
}

function parseName(text: string): string | RegExp {
  const literal = /^\/(.+)\/([a-z]*)$/.exec(text);
  return literal ? asUsageError(() => new RegExp(literal[1], literal[2])) : text;
}

function asUsageError<Result>(parse: () => Result): Result {
  try {
    return parse();
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
