/**
 * Stands for an array literal. V8 sees that a literal's arrays outlive a render, and then makes all of them in the old
 * generation, which made each later render of a list about a third slower. It keeps no such record for rest arguments.
 */
export function values(...all: unknown[]): unknown[] {
  return all;
}

/**
 * What a row has read, for the next render to compare with. The first `shownCount` may be looked into, so they only
 * prove anything if they cannot change inside.
 */
export function readValues(shownCount: number, ...all: unknown[]): unknown[] | undefined {
  for (let index = 0; index < shownCount; index++) {
    const value = all[index];
    if (typeof value === 'object' ? value !== null : typeof value === 'function') return undefined;
  }
  return all;
}

export const isSame = Object.is;
