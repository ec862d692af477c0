// The outcome of trying to prove that some code is steady.
import { LAGGING } from '../../rules/contract.ts';
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';

/** The first thing that stood in the way, which may be in another file. */
export interface Doubt {
  file: File;
  at: Node;
  /** Completes "it …". */
  reason: string;
  /** Set if vouching for this package would remove the doubt. */
  packageName?: string;
  /** Set if declaring this table read-only would. */
  constantName?: string;
}

export interface Proof {
  doubt?: Doubt;
  /** Props that make the component unsteady all the same, and the traits of all that is in it. */
  unsteadyWith: readonly string[];
}

/** It matches an open popup. */
export const isSelector = (limit: string): boolean => limit.startsWith('[');

/** A table that must not have changed. It has no `from` in the file that is being compiled. */
export interface WatchedTable {
  name: string;
  from?: string;
}

export const isTable = (limit: string): boolean => limit.startsWith('{');
export const limitOf = (table: WatchedTable): string => JSON.stringify(table);
export const tableOf = (limit: string): WatchedTable => JSON.parse(limit);

/** A limit that holds whatever the props are, and so for every component around this one too. */
export const isTrait = (limit: string): boolean => limit === LAGGING || isSelector(limit) || isTable(limit);

export const PROVED: Proof = { unsteadyWith: [] };

export function unproved(file: File, at: Node, reason: string, packageName?: string): Proof {
  return { doubt: { file, at, reason, packageName }, unsteadyWith: [] };
}
