// Finds old rows by key. Most changes leave rows beside their old neighbours, so a map is built only as a last resort.
import { keepOptimised } from './keep-optimised.ts';

const SCANS_BEFORE_MAP = 4;

export class KeyFinder {
  private readonly rows: readonly { key: unknown }[];
  private readonly start: number;
  private readonly taken: (1 | 0 | undefined)[];
  private expected: number;
  private scans = 0;
  private byKey: Map<unknown, number> | undefined = undefined;

  /** Rows before `start` are matched already. */
  constructor(rows: readonly { key: unknown }[], start: number) {
    this.rows = rows;
    this.start = this.expected = start;
    this.taken = Array(rows.length);
  }

  /** The index of the old row for the new row at `position`, or -1. Each is given out once. */
  take(key: unknown, position: number): number {
    const found = key === null ? (this.has(position, key) ? position : -1) : this.find(key, position);
    if (found < 0 || this.taken[found]) return -1;
    this.taken[found] = 1;
    this.expected = found + 1;
    return found;
  }

  giveBack(index: number): void {
    this.taken[index] = 0;
  }

  forEachLeftOver(visit: (index: number) => void): void {
    for (let index = this.start; index < this.rows.length; index++) if (!this.taken[index]) visit(index);
  }

  private has(index: number, key: unknown): boolean {
    return index < this.rows.length && this.rows[index].key === key;
  }

  private find(key: unknown, position: number): number {
    const { rows, start, expected } = this;
    if (this.has(expected, key)) return expected;
    if (this.has(position, key)) return position;
    if (this.scans++ < SCANS_BEFORE_MAP) {
      for (let index = start; index < rows.length; index++) if (rows[index].key === key) return index;
      return -1;
    }
    if (!this.byKey) {
      this.byKey = new Map();
      for (let index = start; index < rows.length; index++) this.byKey.set(rows[index].key, index);
    }
    return this.byKey.get(key) ?? -1;
  }
}

keepOptimised(new KeyFinder([], 0));
