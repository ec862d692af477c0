// The shape of the catalogue: what is known about published packages, whose source the compiler does not read.

/** Export names, with dots for members: `default`, `Root`, `Checkbox.Root`. A RegExp is tested against the same text. */
export type Names = readonly (string | RegExp)[];

/** Stands, among the props of `handlers`, for each event prop of React DOM, such as `onClick`. */
export const DOM_EVENTS = '<DOM events>';

export interface PropsOf {
  components: Names;
  props: readonly string[];
}

export interface Library {
  /** Import specifiers of one package. `name/*` stands for every path below `name`. */
  modules: readonly string[];
  /**
   * The semver range of that package for which the rest is true. Prereleases inside it count. Each minor version of a
   * range like `1.0.4 - 1.4` is tested. One like `>=1.0.4 <2` is sampled.
   */
  versions: string;
  /** Components that place their children, and change or run nothing visible when rendered again with equal props. */
  steady?: Names;
  /** Props that make one of the steady components unsteady, unless they are undefined. */
  unsteadyWith?: readonly PropsOf[];
  /** Steady components that are not while anything in the document matches a selector, as their open popup does. */
  unlessShown?: readonly { components: Names; selector: `[${string}]` }[];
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
  /**
   * Props with which a component, steady or in `passChildren`, reads its children or hands them to code of the app.
   * It is not steady then.
   */
  readsChildren?: readonly PropsOf[];
  /** Components that merge their props into each child and render it: while one of `props` is truthy, or else always. */
  slots?: readonly { components: Names; props?: readonly string[] }[];
  /** Components that are not steady, but only place their children, and never compare them with earlier ones. */
  passChildren?: Names;
  /** Components that call these props while rendering, and only place what comes back. */
  renderProps?: readonly PropsOf[];
  /** Functions such as `styled`, whose components hand their children to the tag or component that they style. */
  styled?: Names;
  /** Functions whose result follows from their arguments alone, such as `clsx`. */
  pure?: Names;
  /** Pure functions that return a pure function, such as `cva`. */
  pureFactories?: Names;
  /** Those of `pure`, and the functions that those of `pureFactories` make, that give a primitive and keep no argument. */
  givesPrimitive?: Names;
  /** Functions that only make an element of their first argument, with the second as its props. */
  rendersArgument?: Names;
  /** Functions that make a component in `memo` of a function. It only places what that function returns. */
  componentFactories?: Names;
}
