// For a component that reads exported tables. Any file could change one, so each is held against a copy.
import type { Limits } from '../../rules/contract.ts';

type Table = Record<string, unknown>;

/** The first check serves every file, as a later copy would miss what changed in between. */
const checks = new WeakMap<object, () => boolean>();

function createCheck(table: Table): () => boolean {
  const read = (): unknown[] => (Array.isArray(table) ? [...table] : [...Object.keys(table), ...Object.values(table)]);
  const copy = read();
  // What is inside a Map or a Date cannot be seen.
  let hasChanged = !Array.isArray(table) && table.constructor !== Object;
  const differs = (now: unknown[]): boolean => now.length !== copy.length || now.some((part, at) => part !== copy[at]);
  const check = (): boolean => (hasChanged ||= differs(read()));
  checks.set(table, check);
  return check;
}

export function unlessChanged(tables: readonly unknown[], limits: Limits): Limits {
  const reasons = limits.isBusy ? [limits.isBusy] : [];
  // A set grows as it is read, and ends any cycle.
  const values = new Set(tables as Table[]);
  for (const value of values) {
    // Elements and components are compared by identity.
    if (typeof value !== 'object' || !value || value.$$typeof) continue;
    reasons.push(checks.get(value) ?? createCheck(value));
    for (const inner of Object.values(value)) values.add(inner as Table);
  }
  limits.isBusy = () => reasons.some((reason) => reason());
  return limits;
}
