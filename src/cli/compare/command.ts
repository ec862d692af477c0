import { parseArgs } from 'node:util';
import { asUsageError, UsageError } from '../usage.ts';

export interface CompareCommand {
  routes: string[];
  steps?: string;
  runs: number;
  out?: string;
  port?: number;
  offline: boolean;
  bundler?: 'turbopack' | 'webpack';
}

export const compareFlags = {
  steps: { type: 'string' },
  runs: { type: 'string' },
  out: { type: 'string' },
  port: { type: 'string' },
  offline: { type: 'boolean' },
  turbopack: { type: 'boolean' },
  webpack: { type: 'boolean' },
} as const;

export function parseCompareCommand(args: string[]): CompareCommand {
  const { values, positionals } = asUsageError(() =>
    parseArgs({ args, options: compareFlags, allowPositionals: true }),
  );
  if (values.turbopack && values.webpack) throw new UsageError('Give --turbopack or --webpack, not both.');
  return {
    routes: positionals.slice(1).map(parseRoute),
    steps: values.steps,
    runs: parseInteger('--runs', values.runs, 2, 100) ?? 5,
    out: values.out,
    port: parseInteger('--port', values.port, 1, 65533),
    offline: values.offline ?? false,
    bundler: (['turbopack', 'webpack'] as const).find((name) => values[name]),
  };
}

export function parseRoute(text: string): string {
  if (/^([a-z][a-z+.-]*:)?[\\/]{2}|^[a-z]:[\\/]/i.test(text)) {
    throw new UsageError(`"${text}" is not a route. Give a path in this app, such as /orders.`);
  }
  return text.startsWith('/') ? text : `/${text}`;
}

function parseInteger(flag: string, text: string | undefined, least: number, most: number): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}
