// Says where a file's components can run.
import { hasDirective, lastNameOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { Component } from '../survey/components.ts';
import { routeRoleOf } from '../survey/next-routes.ts';
import type { TransformOptions } from '../types.ts';

/** React has none of these in server components. */
const CLIENT_ONLY =
  /^(createContext|use(ActionState|Context|DeferredValue|(Insertion|Layout)?Effect|Optimistic|Reducer|Ref|State|SyncExternalStore|Transition))$/;
const PAGES_ROUTER_DATA = /^get(ServerSideProps|StaticProps)$/;

export function mayRunOnServer({ source }: File, options: TransformOptions): boolean {
  if (options.nextRoutes === false || routeRoleOf(options) === 'special') return false;
  if (hasDirective(source.program.body, 'use client')) return false;
  if (source.all('Identifier').some(({ value }) => PAGES_ROUTER_DATA.test(value))) return false;
  return !source.all('CallExpression').some(({ callee }) => CLIENT_ONLY.test(lastNameOf(callee) ?? ''));
}

/** The default export of a page or a layout. */
export function isPageComponent({ bindings }: File, component: Component, options: TransformOptions): boolean {
  const uses = [component.outermost, ...component.bindings.flatMap(({ references }) => references)];
  const role = routeRoleOf(options);
  return (
    (role === 'component' || role === 'fallback') &&
    uses.some((use) => bindings.userOf(use).user.type.startsWith('ExportDefault'))
  );
}
