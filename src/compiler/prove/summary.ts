// What the prover knows about one function or component, whether it has read it or found it in the catalogue.
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';

/** The first thing that stood in the way of a proof, which may be in another file. */
export interface Doubt {
  file: File;
  at: Node;
  /** Completes "it …". */
  reason: string;
  /** Set if the cause is in a package that the catalogue does not know. */
  packageName?: string;
  /** Set if the cause is a table that other code could change. `at` is then its declaration. */
  constantName?: string;
}

/** One of the things that may become of a value, such as a prop. */
export type Fate =
  | 'tested'
  /** By identity, with any other value. */
  | 'compared'
  /** By `memo`, with what the same prop was before. */
  | 'memoised'
  /** As a primitive, or by React as an attribute. */
  | 'read'
  /** Its fields are read during the render. */
  | 'opened'
  /** As a child in the output. */
  | 'placed'
  /** Placed, but React may commit it later than what is around it, as in `<Suspense>`. */
  | 'deferred'
  /** In another render, something else may have its place. */
  | 'rivalled'
  /** Placed, after a slot has merged its own props into it. */
  | 'slotted'
  /** Placed, but it may be looked at while a popup is open, or if a prop such as `as` brings in another component. */
  | 'watched'
  /** Called during a render, with the result placed. */
  | 'rendered'
  /** Called at once from an event of the DOM, as the closure that React had collected for it. */
  | 'event'
  /** Called at any time, but always as the closure of the last commit. */
  | 'newest'
  | 'ref'
  | 'tag'
  | 'escapes';

export type Fates = ReadonlySet<Fate>;

export const ESCAPES: Fates = new Set(['escapes']);

export const areAmong = (fates: Fates, ...allowed: Fate[]): boolean =>
  [...fates].every((fate) => allowed.includes(fate));

/** The same, for a value that may pass through any wrapper on its way. */
export const goesOnlyTo = (fates: Fates, ...allowed: Fate[]): boolean =>
  areAmong(fates, 'tested', 'memoised', 'watched', 'rivalled', ...allowed);

/** Asks about all the handlers that a slot could give to a component. */
export const ANY_EVENT = 'on*';

/** Whether a component merges its props into its child: always, or while one of some props is truthy. */
export type Slotting = 'always' | readonly string[];

/** Under what conditions a component is steady. */
export interface Limits {
  /** Props that must be undefined. */
  unsteadyWith: readonly string[];
  /** Selectors that nothing in the document may match. */
  unlessShown: readonly string[];
}

export interface Summary extends Limits {
  /** Absent if its own code depends on nothing but its arguments, does nothing but return, and has no hook. */
  impurity?: Doubt;
  /** Absent if it is pure but for reading the app's tables. No one can tell if it runs once more, but it cannot be skipped. */
  effect?: Doubt;
  /** Absent if, rendered again with equal props, it and all in it would change nothing and run nothing visible. */
  unsteadiness?: Doubt;
  /** Of its own code and the helpers that it calls while it renders. */
  hooks: 'none' | 'some' | 'unknown';
  slotting: Slotting;
  /** If known, the only props with which its children are `watched`. */
  watchesWith?: readonly string[];
  fatesOf(prop: string): Fates;
}

export const NO_LIMITS: Limits = { unsteadyWith: [], unlessShown: [] };

export function unknownSummary(doubt: Doubt): Summary {
  return {
    ...NO_LIMITS,
    impurity: doubt,
    effect: doubt,
    unsteadiness: doubt,
    hooks: 'unknown',
    slotting: [],
    fatesOf: () => ESCAPES,
  };
}

/** Nothing can tell what the value is: it is only tested, or put into the output. */
export const isPlaced = (fates: Fates): boolean => areAmong(fates, 'tested', 'placed', 'deferred', 'rivalled');

/** Nor can React tell its type from that of what was in its place before. */
export const isPlacedAlone = (fates: Fates): boolean => areAmong(fates, 'tested', 'placed', 'deferred');

/** It is steady with whatever a slot merges into its props, and calls its handlers as an element of the DOM would. */
export function takesAnyEvent(summary: Summary): boolean {
  // No slot gives its child a prop that says what to render instead.
  const isSteady = !summary.unsteadiness && summary.unsteadyWith.every((prop) => summary.watchesWith?.includes(prop));
  return isSteady && goesOnlyTo(summary.fatesOf(ANY_EVENT), 'event');
}

/** It can stand wherever a tag's name could, as an icon can. */
export function isLikeAnElement(summary: Summary): boolean {
  const hasNoConditions = !summary.unsteadyWith.length && !summary.unlessShown.length && !summary.slotting.length;
  return takesAnyEvent(summary) && hasNoConditions && isPlaced(summary.fatesOf('children'));
}
