// The shape of the catalogue: what is known about published packages, whose source the compiler does not read.

/** Export names, with dots for members: `default`, `Root`, `Checkbox.Root`. A RegExp is tested against the same text. */
export type Names = readonly (string | RegExp)[];

export interface Library {
  /** Import specifiers of one package. `name/*` stands for every path below `name`. */
  modules: readonly string[];
  /** The semver range of that package for which the rest is true. Prereleases inside it count. */
  versions: string;
  /**
   * Components that change nothing and run nothing visible when rendered again with equal props. They may be given
   * a lasting function in place of an `onSomething` handler, which always calls the newest one.
   */
  steady?: Names;
  /** Objects that hold only steady components, and that no code can change. */
  steadyTables?: Names;
  /** Props that make one of the steady components unsteady, unless they are undefined. */
  unsteadyWith?: readonly { components: Names; props: readonly string[] }[];
  /** Steady components that are not while anything on the page matches an attribute selector, as their open popup does. */
  unlessShown?: readonly { components: Names; selector: `[${string}]` }[];
  /** Steady components that show a change one render late. They are rendered once more after each change. */
  lagging?: Names;
  /** Components that are not steady, but only place their children, and never compare them with earlier ones. */
  passChildren?: Names;
  /** Components that show their children only while a popup is open, and never look at them unless given `asChild` or `render`. */
  popupContent?: Names;
  /** Components that call these props while rendering, and only place what comes back. */
  renderProps?: readonly { components: Names; props: readonly string[] }[];
  /** Functions such as `styled`, whose components hand their children to the tag or component that they style. */
  styled?: Names;
  /** Functions whose result follows from their arguments alone, such as `clsx`. */
  pure?: Names;
  /** Hooks that only make an element of their options: `render`, or else one with the tag `defaultTagName`. */
  elementHooks?: Names;
  /** Pure functions that return a pure function, such as `cva`. */
  pureFactories?: Names;
}
