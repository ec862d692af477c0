// What compiled code hands to the runtime. The compiler writes these shapes as text.
import type { ReactNode } from 'react';

/** Static JSX, hoisted out of a component, with `values[n]` wherever an expression stood. */
export type TemplateFunction = (values: readonly unknown[], key?: unknown) => ReactNode;

/** Stands among the props of `steadyWithout` for a component that needs one more render after each change. */
export const LAGGING = '';

/** What the compiler has proved of the components in some JSX. Lazy, as imports may be circular. */
export type TypeList = () => [
  steady: object[],
  /** Not steady, but they cannot tell whether their children are shared. */
  passChildren?: object[],
  /** Each is steady unless it is given one of the props that follow it. */
  ...steadyWithout: [type: object, ...props: string[]][],
];

/** In development, goes stale when Fast Refresh runs the file again. */
export interface ModuleVersion {
  stale: boolean;
}

/** Stored on a hook-free component as `$$blocks`, in development or beside React Compiler. */
export interface EngineNote {
  /** What the engine calls instead, since React Compiler adds a hook to the component itself. */
  render?(props: never, ref?: null): unknown;
  module?: ModuleVersion;
}
