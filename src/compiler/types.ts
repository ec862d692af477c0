// What callers of `transform` give and get.
import type { DiagnosticCode } from './messages.ts';

export interface AutoOptions {
  /** The least estimated share of React's work, from 0 to 1, that a block must save. */
  threshold?: number;
  /** Components to leave alone, by name. */
  skip?: readonly (string | RegExp)[];
}

export interface NextRoutes {
  /** The folder that holds `app` and `pages`, from the same place as `filename`. */
  folder?: string;
  pageExtensions?: readonly string[];
}

/** What the user vouches for: rendered again with equal props, these components would do nothing new. */
export interface SteadyOptions {
  /** Every component that is imported from one of these packages. */
  packages?: readonly string[];
  /** Components by the name that they are declared, exported or rendered under. */
  components?: readonly (string | RegExp)[];
}

export interface TransformOptions {
  /** If this is a real file, its imports are followed. */
  filename: string;
  /** Adds what Fast Refresh needs. */
  dev?: boolean;
  auto?: boolean | AutoOptions;
  steady?: SteadyOptions;
  /** `false` leaves `macro()` calls unevaluated, so that no code of the source runs. */
  macros?: boolean;
  /** The package that makes the JSX's elements. A file is compiled only if that is `react`. By default, as in its tsconfig. */
  jsxImportSource?: string;
  /** Where Next's routes are, which tells server components. By default, as in a new app. `false` outside Next. */
  nextRoutes?: NextRoutes | false;
}

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export interface Diagnostic extends Position {
  code: DiagnosticCode;
  /** An error fails the build, a warning is always printed, and a note explains a decision. */
  severity: 'error' | 'warning' | 'note';
  file: string;
  reason: string;
  fix: string;
  /** All of the above, as one text to print. */
  message: string;
}

/** A component that keeps a part of a tree from being shared. */
export interface Unsteady extends Position {
  /** As it is written in the tag. */
  name: string;
  isInList: boolean;
  /** The first thing that stood in the way of a proof, in words, and where it is: `file:line:column`. */
  reason: string;
  place: string;
  /** Present if the cause is a package that the catalogue does not know. */
  packageName?: string;
  /** Present if the cause is a table that other code could change. `place` is then its declaration. */
  constantName?: string;
}

/** What became of one component or list. */
export interface Decision extends Position {
  kind: 'component' | 'list';
  /** The component's name; for a list, that of the component it is in. */
  name: string;
  /** Whether it became a block. */
  outcome: 'compiled' | 'partly-compiled' | 'react';
  /** How it saves work. Absent if it does not. */
  way?: 'block' | 'sharing' | 'server-list';
  /** For a list that a client component may import too: how it saves work where a server component does. */
  wayOnServer?: 'server-list';
  /** For a component: what it renders that could not be proved steady. Absent if nothing. */
  unsteady?: Unsteady[];
  /** Whether the source asked for it, with `block()` or `<For>`. */
  explicit: boolean;
  /** Why all or part of it stays with React. Each is in the result's `diagnostics` too. */
  reasons: Diagnostic[];
}

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult {
  /** Still JSX or TypeScript. The source itself when there was nothing to compile. */
  code: string;
  /** Null when the source is unchanged. */
  map: SourceMap | null;
  diagnostics: Diagnostic[];
  decisions: Decision[];
  /** The other files that were read, if any. Compile this one again when one of them changes. */
  dependencies?: string[];
}
