/**
 * Stands for an array literal. V8 sees that a literal's arrays outlive a render, and then makes all of them in the old
 * generation, which made each later render of a list about a third slower. It keeps no such record for rest arguments.
 */
export function values(...all: unknown[]): unknown[] {
  return all;
}
