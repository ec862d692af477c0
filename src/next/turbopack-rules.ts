// The loader's rule, in each syntax that Turbopack has had. Rules run in order, so ours sees the file as saved.
import type { NextConfig } from 'next';
import { contentPattern, sourceGlob } from '../build/files/source-files.ts';
import { isTextLoader } from '../build/files/text-imports.ts';
import { loaderPath, usesLoader, type Setup } from '../webpack-loader/rule.ts';

export type TurbopackConfig = NonNullable<NextConfig['turbopack']>;

type Rule = Exclude<NonNullable<TurbopackConfig['rules']>[string], unknown[]>;
type Condition = NonNullable<Rule['condition']>;

const TEXT_TYPES: readonly Rule['type'][] = ['text', 'raw', 'bytes', 'asset'];

/** `sourceGlob` in a spelling that no other rule has. */
const OWN_GLOB = sourceGlob.replace('}', ',next-blocks}');

const loadersFor = (setup: Setup): { loader: string; options: { setup: Setup } }[] => [
  { loader: loaderPath, options: { setup } },
];

/** A glob holds a rule, or a list of rules and loaders. */
function rulesIn(entry: unknown): Rule[] {
  return [entry]
    .flat()
    .map((item: any) => (typeof item === 'string' || item?.loader ? { loaders: [item] } : (item ?? {})));
}

function asksForQuery(condition: Condition | undefined): boolean {
  if (typeof condition !== 'object') return false;
  if ('all' in condition) return condition.all.some(asksForQuery);
  if ('any' in condition) return condition.any.every(asksForQuery);
  return 'query' in condition;
}

function takesText({ type, loaders = [], condition }: Rule): boolean {
  const names = loaders.map((item) => (typeof item === 'string' ? item : item.loader));
  return TEXT_TYPES.includes(type) || names.some(isTextLoader) || asksForQuery(condition);
}

export function withConditionalRule(turbopack: TurbopackConfig, setup: Setup): TurbopackConfig {
  const { [sourceGlob]: onSameGlob = [], ...others } = turbopack.rules ?? {};
  const kept = [onSameGlob].flat().filter((item) => !usesLoader((item as { loaders?: unknown }).loaders));
  const notText = Object.entries(turbopack.rules ?? {}).flatMap(([path, entry]) =>
    rulesIn(entry)
      .filter(takesText)
      .map(({ condition }): Condition => ({ not: condition ? { all: [{ path }, condition] } : { path } })),
  );
  const rule: Rule = {
    // Packages under `transpilePackages` are not foreign.
    condition: { all: [{ not: 'foreign' }, { content: contentPattern(setup.settings) }, ...notText] },
    loaders: loadersFor(setup),
  };
  return { ...turbopack, rules: { [sourceGlob]: [rule, ...kept], ...others } };
}

/**
 * For Next 15.5. A named condition could test the content, but @next/mdx replaces `turbopack.conditions` whole.
 * Rules that take a file's text go first, and leave the compiler a string with nothing to compile.
 */
export function withGlobRule(turbopack: TurbopackConfig, setup: Setup): object {
  const { [OWN_GLOB]: _earlier, ...others } = turbopack.rules ?? {};
  const first = Object.entries(others).filter(([, entry]) => rulesIn(entry).some(takesText));
  const rule = { foreign: false, default: { loaders: loadersFor(setup) } };
  return { ...turbopack, rules: { ...Object.fromEntries(first), [OWN_GLOB]: rule, ...others } };
}
