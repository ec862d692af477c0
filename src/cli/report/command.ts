import { parseArgs } from 'node:util';
import { toSettings, type Settings } from '../../build/options/settings.ts';
import { asUsageError, UsageError } from '../usage.ts';

export interface ReportCommand {
  paths: string[];
  all: boolean;
  json: boolean;
  settings: Settings;
}

export const reportFlags = {
  all: { type: 'boolean' },
  json: { type: 'boolean' },
  'no-auto': { type: 'boolean' },
  threshold: { type: 'string' },
  skip: { type: 'string', multiple: true },
  exclude: { type: 'string', multiple: true },
  'steady-package': { type: 'string', multiple: true },
  'steady-component': { type: 'string', multiple: true },
  'page-extension': { type: 'string', multiple: true },
} as const;

export function parseReportCommand(args: string[]): ReportCommand {
  const { values, positionals } = asUsageError(() => parseArgs({ args, options: reportFlags, allowPositionals: true }));
  const paths = positionals.slice(1);
  if (values['no-auto'] && (values.threshold !== undefined || values.skip)) {
    throw new UsageError('--threshold and --skip belong to auto mode. Leave them out, or leave out --no-auto.');
  }
  const auto = { threshold: parseThreshold(values.threshold), skip: values.skip?.map(parseName) };
  const steady = { packages: values['steady-package'], components: values['steady-component']?.map(parseName) };
  const settings = asUsageError(() =>
    toSettings({ auto: !values['no-auto'] && auto, steady, filter: { exclude: values.exclude } }),
  );
  return {
    paths: paths.length > 0 ? paths : ['.'],
    all: values.all ?? false,
    json: values.json ?? false,
    settings: { ...settings, next: { pageExtensions: values['page-extension'] } },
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
