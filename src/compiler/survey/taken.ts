import type { Node } from '../source/syntax.ts';

/** What one way has made its own, for the pipeline to tell the next. All but `roots` are components' functions. */
export interface Taken {
  /** JSX that no longer evaluates to what was written. */
  roots: Set<Node>;
  /** Some of their JSX has moved out of them. */
  rewritten: Set<Node>;
  /** Our runtime may call them, so they can take no hook. */
  called: Set<Node>;
  /** They get `'use no memo'`. */
  keptFromReactCompiler: Set<Node>;
}
