// What the compiler has proved of a file's components. The file says so in its last statement, and is otherwise as it
// was written, so nothing changes for a caller that does not look here. Only a page's `packLists` does.
import type { ListPath } from '../../rules/contract.ts';
import type { Props } from './columns.ts';

export type Render = (props: Props) => unknown;

const MEMO = Symbol.for('react.memo');
const FORWARD_REF = Symbol.for('react.forward_ref');

const pureFunctions = new WeakSet<Render>();
const pathsByFunction = new WeakMap<Render, (props: Props) => ListPath[]>();
const links = new Set<unknown>();
const importedPages = new WeakSet<object>();

/** The function that React calls for a server component. A client reference has a `$$typeof` of its own, and none. */
export function functionOf(type: unknown): Render | undefined {
  const wrapper = type as Props | undefined;
  const kind = wrapper?.$$typeof;
  if (kind === MEMO) return functionOf(wrapper!.type);
  if (kind === FORWARD_REF) return functionOf(wrapper!.render);
  return typeof type === 'function' && !kind ? (type as Render) : undefined;
}

export function declarePure(component: unknown): void {
  const render = functionOf(component);
  if (render) pureFunctions.add(render);
}

/** `paths` is a function because it may name components that a cycle of imports has not defined yet. */
export function declareLists(component: unknown, paths: (props: Props) => ListPath[]): void {
  const render = functionOf(component);
  if (render) pathsByFunction.set(render, paths);
}

export const declareLink = (link: unknown): void => void links.add(link);

/** Said by a file that imports a page or a layout, which then has another caller than Next. */
export const declareImported = (page: object): void => void importedPages.add(functionOf(page) ?? page);

export const isImported = (page: object): boolean => importedPages.has(page);
export const isPure = (render: Render): boolean => pureFunctions.has(render);
export const isLink = (type: unknown): boolean => links.has(type);
export const pathsOf = (render: Render, props: Props): ListPath[] | undefined => pathsByFunction.get(render)?.(props);
