// The shape of the catalogue: what is known about published packages, whose source the compiler does not read.

/** Export names, with dots for members: `default`, `Root`, `Checkbox.Root`. A RegExp is tested against the same text. */
export type Names = readonly (string | RegExp)[];

/** Stands, among the props of `handlers`, for each event prop of React DOM, such as `onClick`. */
export const DOM_EVENTS = '<DOM events>';

export interface PropsOf {
  components: Names;
  props: readonly string[];
}

/** Holds while one of `props` is given, or always if there are none. */
export interface Condition {
  components: Names;
  props?: readonly string[];
}

export interface Library {
  /** Import specifiers of one package. `name/*` stands for every path below `name`. */
  modules: readonly string[];
  /**
   * The semver range of that package for which the rest is true. Prereleases inside it count. Each minor version of a
   * range like `1.0.4 - 1.4` is tested. One like `>=1.0.4 <2` is sampled.
   */
  versions: string;
  /** Components that change nothing and run nothing visible when rendered again with equal props. */
  steady?: Names;
  /** Objects that hold only steady components, and that no code can change. */
  steadyTables?: Names;
  /** Props that make one of the steady components unsteady, unless they are undefined. */
  unsteadyWith?: readonly PropsOf[];
  /** Steady components that are not while anything in the document matches a selector, as their open popup does. */
  unlessShown?: readonly { components: Names; selector: `[${string}]` }[];
  /** Steady components that show a change one render late. They are rendered once more after each change. */
  lagging?: Names;
  /**
   * Props that a steady component only tests, hands to a host's event, or calls at once from one. So what is called is
   * the closure that was current when the event began.
   */
  handlers?: readonly PropsOf[];
  /**
   * Props that a steady component only tests, or calls through a ref. So what is called is the newest committed closure,
   * even in the middle of an event. This list goes before `DOM_EVENTS` in `handlers`.
   */
  newestHandlers?: readonly PropsOf[];
  /** Components, steady or in `passChildren`, that inspect, clone or compare their children. All others only place them. */
  readsChildren?: readonly Condition[];
  /** Those of `readsChildren` that only merge their props into each element in the prop `into`, and render it. */
  slots?: readonly (Condition & { into: 'children' | 'render' })[];
  /** Components that are not steady, but only place their children, and never compare them with earlier ones. */
  passChildren?: Names;
  /** Components that show their children only while a popup is open, and never look at them unless given `asChild` or `render`. */
  popupContent?: Names;
  /** Components that call these props while rendering, and only place what comes back. */
  renderProps?: readonly PropsOf[];
  /** Functions such as `styled`, whose components hand their children to the tag or component that they style. */
  styled?: Names;
  /** Functions whose result follows from their arguments alone, such as `clsx`. */
  pure?: Names;
  /** Hooks that only make an element of their options: `render`, or else one with the tag `defaultTagName`. */
  elementHooks?: Names;
  /** Pure functions that return a pure function, such as `cva`. */
  pureFactories?: Names;
  /** Those of `pure`, and the functions that those of `pureFactories` make, that give a primitive and keep no argument. */
  givesPrimitive?: Names;
  /** Functions that only make an element of their first argument, with the second as its props. */
  rendersArgument?: Names;
  /** Functions that make a component in `memo` of a function. It only places what that function returns. */
  componentFactories?: Names;
}
