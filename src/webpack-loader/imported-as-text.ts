import type { LoaderContext, ModuleOptions, RuleSetCondition } from 'webpack';
import { isTextLoader, textQuery } from '../build/files/text-imports.ts';

/** Next's own queries mark files that it runs. */
const nextQuery = /^\?__next/;

/** A condition that only rules queries out, such as `{ not: /raw/ }`, asks for none. */
function asksFor(condition: RuleSetCondition | undefined, query: string): boolean {
  if (!condition) return false;
  if (typeof condition === 'string') return query.startsWith(condition);
  if (typeof condition === 'function') return condition(query) && !condition('');
  if (condition instanceof RegExp) return query.search(condition) >= 0 && ''.search(condition) < 0;
  const parts = Array.isArray(condition) ? condition : [condition.or, condition.and].flat();
  return parts.some((part) => asksFor(part || undefined, query));
}

function hasRuleFor(rules: ModuleOptions['rules'], query: string): boolean {
  return (rules ?? []).some(
    (rule) =>
      rule &&
      rule !== '...' &&
      (asksFor(rule.resourceQuery, query) || hasRuleFor(rule.oneOf, query) || hasRuleFor(rule.rules, query)),
  );
}

/** Turbopack shows a loader neither the other loaders nor the rules: see next/turbopack-rules.ts. */
export function isImportedAsText(context: LoaderContext<unknown>): boolean {
  const { resourceQuery: query, loaders, _module: module, _compiler: compiler } = context;
  if (textQuery.test(query) || module?.type?.startsWith('asset')) return true;
  if (loaders?.some(({ path }) => isTextLoader(path))) return true;
  return Boolean(query) && !nextQuery.test(query) && hasRuleFor(compiler?.options?.module.rules, query);
}
