// What compiled code hands to the runtime. The compiler writes these shapes as text.
import type { ReactNode } from 'react';

/** Static JSX, hoisted out of a component, with `values[n]` wherever an expression stood. */
export type TemplateFunction = (values: readonly unknown[], key?: unknown) => ReactNode;

/** What must be true of other files' components for some JSX to become an island. Lazy, as imports may be circular. */
export type Needs = () => {
  /** The engine must be able to call these. */
  calls?: unknown[];
  /** These get the JSX as children, and must not look at it. */
  passes?: unknown[];
};

/** In development, goes stale when Fast Refresh runs the file again. */
export interface ModuleVersion {
  stale: boolean;
}

/** Stored on a component as `$$blocks`. */
export interface ComponentMark {
  /** Present if it is hook-free: the components it renders, which the engine must be able to call too. */
  calls?: () => unknown[];
  /** Present if it never looks at its children: the components it puts them in. */
  passes?: () => unknown[];
  module?: ModuleVersion;
}
