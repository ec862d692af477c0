// What compiled code hands to the runtime. The compiler writes these shapes as text.
import type { Provider, ReactNode } from 'react';

/** Static JSX, hoisted out of a component, with `values[n]` wherever an expression stood. */
export type TemplateFunction = (values: readonly unknown[], key?: unknown) => ReactNode;

/** A row's JSX, hoisted out of a component, with a prop wherever an expression stood. The runtime adds `type`. */
export interface RowFunction {
  (props: object, key?: string): ReactNode;
  type?(props: object): ReactNode;
}

/** For one popup in the source, the indexes of the children that lead to its content. The runtime adds `channel`. */
export interface PopupSite {
  (): number[];
  channel?: [provider: Provider<ReactNode>, reader: ReactNode];
}

/** The props that make a steady component unsteady. It is unsteady with any props while it is busy. */
export type Limits = readonly string[] & { isBusy?(): boolean };

/** Stands among the limits of a component that needs one more render after each change. */
export const LAGGING = '';

/**
 * What the compiler has proved of the components in some JSX. Lazy, as imports may be circular.
 * Those with null for limits are not steady, but cannot tell whether their children are shared.
 */
export type TypeList = () => [limits: Limits | null, ...types: object[]][];

/** In development, goes stale when Fast Refresh runs the file again. */
export interface ModuleVersion {
  stale: boolean;
}

/** What is known of a hook-free component, in development or beside React Compiler. */
export interface EngineNote {
  /** What the engine calls instead, since React Compiler adds a hook to the component itself. */
  render?(props: never, ref?: null): unknown;
  module?: ModuleVersion;
}
