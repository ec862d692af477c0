import type { Node } from '../source/syntax.ts';

/** What one way has made its own, for the pipeline to tell the next. */
export interface Taken {
  /** JSX that no longer evaluates to what was written. */
  roots: Set<Node>;
  /** The functions that get `'use no memo'`. */
  keptFromReactCompiler: Set<Node>;
}
