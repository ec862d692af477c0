// What compiled code hands to the runtime. The compiler writes these shapes as text.
import type { ElementType, ReactNode } from 'react';

/** Static JSX, hoisted out of a component, with `values[n]` wherever an expression stood. */
export type TemplateFunction = (values: readonly unknown[], key?: unknown) => ReactNode;

/** A list's row, hoisted likewise, with `props[name]` for each attribute's expression. */
export type RowFunction = (props: object) => ReactNode;

/** What sharing may do with a prop that holds an object or a function. */
export type PropRole =
  /** Elements that are only placed, and so may be old ones. */
  | 'content'
  /** The same, but only while the component is within its limits and, if it can be steady, is so. */
  | 'watched'
  /** A handler that is called from an event, as the closure that React had collected for it. */
  | 'event'
  /** A handler that is always called as the closure of the last commit. */
  | 'newest'
  /** An object that is equal if it holds the same primitives. */
  | 'style'
  /** Equal if it is the same. */
  | 'ref';

/** What the compiler has proved of a component. */
export interface TypeFacts {
  isSteady?: boolean;
  /** It stays steady with whatever a slot merges into its props. */
  takesAnyEvent?: boolean;
  roles: Record<string, PropRole>;
  /** It clones its children: always, or while one of these props is truthy. */
  slotting?: 'always' | readonly string[];
  /** Props that must be undefined for it to be within its limits. */
  unsteadyWith?: readonly string[];
  /** Nor is it while this is true. The answer stands for as long as `pass` is the same. */
  isBusy?(pass: number): boolean;
}

/** For the components in some JSX. Lazy, as imports may be circular. */
export type TypeList = () => [facts: TypeFacts, ...types: object[]][];

/** In development, goes stale when Fast Refresh runs the file again. */
export interface ModuleVersion {
  stale: boolean;
}

/** What is known of a pure component, in development or beside React Compiler. */
export interface EngineNote {
  /** What the engine calls instead, since React Compiler adds a hook to the component itself. */
  render?(props: never, ref?: null): unknown;
  module?: ModuleVersion;
}

/**
 * Leads from what a server component returns, or from an element's children, to lists that may be packed. `index` is null
 * for an only child. With no `type` the child is such a list. Else it is an element, where `''` is a fragment, and the
 * way goes on through its children and through what its component returns.
 */
export type ListPath = [index: number | null, type?: ElementType | '', ...inner: ListPath[]];

/**
 * Gives what a pure component reads of its props, down to the last property: `last` itself if all of that is the same.
 * Undefined if that does not decide what it renders.
 */
export type RowReader = (props: object, last: readonly unknown[] | undefined) => readonly unknown[] | undefined;

/** The components in some JSX that are proved pure. Lazy, as imports may be circular. */
export type PureList = () => [component: object, reader?: RowReader][];
