// To format a date or a number for a locale takes longer than React's work on the whole row. A function that is proved
// pure gives the same text for the same primitives, so a row that runs again can have last time's.
import { isObject } from './records.ts';

type Pure = (...args: unknown[]) => unknown;

/** Enough for the rows of a long page. When it is reached, the function starts over. */
const MOST_RESULTS = 10_000;

const resultsByFunction = new WeakMap<Pure, Map<string, unknown>>();

/** JSON would take `undefined` for `null`, and -0 for 0. */
const isPlain = (value: unknown): boolean =>
  typeof value === 'string' || (Number.isFinite(value) && !Object.is(value, -0));

export const remembered =
  (pure: Pure): Pure =>
  (...args) => {
    // A server keeps nothing between requests.
    if (typeof window === 'undefined' || !args.every(isPlain)) return pure(...args);
    const results = resultsByFunction.get(pure) ?? new Map();
    const key = JSON.stringify(args);
    const result = results.get(key) ?? pure(...args);
    if (results.size > MOST_RESULTS) results.clear();
    if (!isObject(result)) resultsByFunction.set(pure, results.set(key, result));
    return result;
  };
