import { parseArgs } from 'node:util';
import { toSettings, type Settings } from '../../build/options/settings.ts';
import { asUsageError, UsageError } from '../usage.ts';

export interface ReportCommand {
  paths: string[];
  all: boolean;
  json: boolean;
  readsConfig: boolean;
  /** Adds the flags' options to the config's. */
  withFlags(settings: Settings): Settings;
}

export const reportFlags = {
  all: { type: 'boolean' },
  json: { type: 'boolean' },
  'no-config': { type: 'boolean' },
  auto: { type: 'boolean' },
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
  const wantsAuto = Boolean(values.auto ?? values.threshold ?? values.skip);
  if (values['no-auto'] && wantsAuto) {
    throw new UsageError('--auto, --threshold and --skip belong to auto mode. Leave them out, or leave out --no-auto.');
  }
  const auto = { threshold: parseThreshold(values.threshold), skip: values.skip?.map(parseName) };
  const steady = { packages: values['steady-package'], components: values['steady-component']?.map(parseName) };
  const flags = asUsageError(() => toSettings({ auto, steady, filter: { exclude: values.exclude } }));
  const pageExtensions = values['page-extension'];

  function withFlags(settings: Settings): Settings {
    const [own, added] = [settings.auto || undefined, flags.auto || undefined];
    const isAuto = !values['no-auto'] && (wantsAuto || Boolean(own));
    return {
      ...settings,
      auto: isAuto && { ...own, ...added, skip: [...(own?.skip ?? []), ...added!.skip] },
      steady: {
        packages: [...settings.steady.packages, ...flags.steady.packages],
        components: [...settings.steady.components, ...flags.steady.components],
      },
      exclude: [...settings.exclude, ...flags.exclude],
      ...(pageExtensions && { next: { ...settings.next, pageExtensions } }),
    };
  }
  return {
    paths: positionals.slice(1),
    all: values.all ?? false,
    json: values.json ?? false,
    readsConfig: !values['no-config'],
    withFlags,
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
