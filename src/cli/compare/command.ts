import { parseArgs } from 'node:util';
import type { NextBundler } from '../next-bundler.ts';
import { asUsageError, UsageError } from '../usage.ts';

export interface CompareCommand {
  /** Of two running builds: without next-blocks, and with it. */
  urls?: [plain: string, compiled: string];
  routes: string[];
  steps?: string;
  runs: number;
  slowdown: number;
  json: boolean;
  rebuild: boolean;
  out?: string;
  port?: number;
  offline: boolean;
  bundler: NextBundler;
}

export const compareFlags = {
  steps: { type: 'string' },
  runs: { type: 'string' },
  slowdown: { type: 'string' },
  json: { type: 'boolean' },
  rebuild: { type: 'boolean' },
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
  const isUrl = (text: string): boolean => /^(https?:\/\/|(localhost|127\.0\.0\.1):\d)/i.test(text);
  const urls = parseUrls(positionals.filter(isUrl));
  const forBuilds = (['turbopack', 'webpack', 'port', 'rebuild'] as const).find((name) => values[name]);
  if (urls && forBuilds) throw new UsageError(`With two URLs nothing is built or served, so leave out --${forBuilds}.`);
  return {
    urls,
    routes: positionals
      .slice(1)
      .filter((text) => !isUrl(text))
      .map(parseRoute),
    steps: values.steps,
    runs: parseInteger('--runs', values.runs, 2, 100) ?? 5,
    slowdown: parseInteger('--slowdown', values.slowdown, 1, 20) ?? 1,
    json: values.json ?? false,
    rebuild: values.rebuild ?? false,
    out: values.out,
    port: parseInteger('--port', values.port, 1, 65533),
    offline: values.offline ?? false,
    bundler: (['turbopack', 'webpack'] as const).find((name) => values[name]),
  };
}

function parseUrls(texts: string[]): CompareCommand['urls'] {
  if (texts.length === 0) return undefined;
  if (texts.length !== 2) {
    throw new UsageError(
      `"${texts.at(-1)}" is not a route. Give a path such as /orders, or two URLs: the plain build's, then the compiled one's.`,
    );
  }
  const [plain, compiled] = texts.map((text) => {
    const url = /^http/i.test(text) ? text : `http://${text}`;
    if (!URL.canParse(url)) throw new UsageError(`"${text}" is not a URL.`);
    return new URL(url).href;
  });
  if (plain === compiled)
    throw new UsageError("The two URLs are the same. Give the plain build's, then the compiled one's.");
  return [plain, compiled];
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
