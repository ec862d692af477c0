// Finds a message that the compiled page logs more or less often than the plain one ever does.
import { excerpt, type Difference } from './differences.ts';
import { allEqual } from './snapshot.ts';

/** The messages of each visit. */
type Logs = readonly string[][];
type KeyOf = (message: string) => string;

/** A time, a count or an id. */
const VALUE = /\b(?=[\w.-]{0,40}\d)[\w.-]+/g;

const shapeOf: KeyOf = (message) => message.replace(VALUE, '0');

/** Passes over just those values of a message that differ between plain visits, so a 404 is never a 500. */
function withoutVaryingValues(plain: Logs): KeyOf {
  const valuesAt = new Map<string, Set<string>[]>();
  const slotOf = (shape: string, position: number): string => `${position} ${shape}`;
  for (const [visit, messages] of plain.entries()) {
    for (const message of messages) {
      const shape = shapeOf(message);
      for (const [position, value] of (message.match(VALUE) ?? []).entries()) {
        const slot = slotOf(shape, position);
        if (!valuesAt.has(slot)) valuesAt.set(slot, []);
        (valuesAt.get(slot)![visit] ??= new Set()).add(value);
      }
    }
  }
  const varying = new Set(
    [...valuesAt]
      .filter(([, visits]) => !allEqual(visits.filter(Boolean).map((values) => [...values].toSorted().join())))
      .map(([slot]) => slot),
  );
  return (message) => {
    const shape = shapeOf(message);
    let position = 0;
    return message.replace(VALUE, (value) => (varying.has(slotOf(shape, position++)) ? '0' : value));
  };
}

function tally(messages: readonly string[], keyOf: KeyOf): Map<string, number> {
  const counts = new Map<string, number>();
  for (const key of messages.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return counts;
}

function findByKey(plain: Logs, compiled: Logs, keyOf: KeyOf): Difference | undefined {
  const [usual, found] = [plain, compiled].map((side) => side.map((messages) => tally(messages, keyOf)));
  const countsOf = (side: typeof usual, message: string): number[] =>
    side.map((counts) => counts.get(keyOf(message)) ?? 0);
  const exceeds = (one: typeof usual, other: typeof usual) => (message: string) =>
    Math.min(...countsOf(one, message)) > Math.max(...countsOf(other, message));
  const [lost, added] = [plain[0].find(exceeds(usual, found)), compiled[0].find(exceeds(found, usual))];
  if (lost === undefined && added === undefined) return undefined;

  function describe(logs: Logs, wanted: string, other: string | undefined): string {
    const alike = logs[0].filter((each) => keyOf(each) === keyOf(wanted));
    const [message, count] = [alike[0], alike.length];
    return count === 0
      ? 'nothing'
      : excerpt(message, other ?? message.slice(0, 40)) + (count > 1 ? `, ${count} times` : '');
  }
  return {
    where: 'the console',
    plain: describe(plain, lost ?? added!, lost && added),
    compiled: describe(compiled, added ?? lost!, added && lost),
  };
}

export function findConsoleDifference(plain: Logs, compiled: Logs): Difference | undefined {
  // A message that only the compiled page logs may hold another value each time.
  return findByKey(plain, compiled, withoutVaryingValues(plain)) ?? findByKey(plain, compiled, shapeOf);
}
