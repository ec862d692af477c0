// Says where a file's components can run.
import { bodyOf, directivesOf, hasDirective, lastNameOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Component, componentsOf } from '../survey/components.ts';
import { routeRoleOf } from '../survey/next-routes.ts';
import { filenameOf } from '../survey/project.ts';
import type { TransformOptions } from '../types.ts';

/** React has none of these in server components. */
const CLIENT_ONLY =
  /^(createContext|use(ActionState|Context|DeferredValue|(Insertion|Layout)?Effect|Optimistic|Reducer|Ref|State|SyncExternalStore|Transition))$/;
const ROUTE_FILE = /(^|\/)(default|layout|page|template)(\.[\w.]+)?$/;
const PAGES_ROUTER_DATA = /^get(ServerSideProps|StaticProps)$/;

export function mayHoldServerComponents({ source }: File): boolean {
  const { body } = source.program;
  if (hasDirective(body, 'use client') || hasDirective(body, 'use server')) return false;
  if (source.all('Identifier').some(({ value }) => PAGES_ROUTER_DATA.test(value))) return false;
  return !source.all('CallExpression').some(({ callee }) => CLIENT_ONLY.test(lastNameOf(callee) ?? ''));
}

/** It is the default export, and nothing else in the file has hold of it. In a route's file, that leaves it to Next. */
export function isOnlyExported({ bindings }: File, component: Component): boolean {
  const isExport = (use: Node): boolean => bindings.userOf(use).user.type.startsWith('ExportDefault');
  const references = component.bindings.flatMap((binding) => binding.references);
  return references.every(isExport) && [component.outermost, ...references].some(isExport);
}

/** The names under which the file imports a page or a layout, which it may hand to any renderer. */
export function findImportedPages({ file, project }: Analysis, options: TransformOptions): string[] {
  if (hasDirective(file.source.program.body, 'use client')) return [];
  const imports = file.source
    .all('ImportDeclaration')
    .filter(({ source, typeOnly }) => !typeOnly && ROUTE_FILE.test(source.value));
  return imports.flatMap(({ specifiers }) =>
    specifiers.flatMap(({ local }) => {
      const { inner } = project.prover.likelyDefinitions.unwrapped(file, local);
      const isComponent = inner?.kind === 'written' && componentsOf(inner.file).byFunction.has(inner.node);
      return isComponent && routeRoleOf({ ...options, filename: filenameOf(inner.file, file, options) })
        ? local.value
        : [];
    }),
  );
}

/** Its callers get what React has made of its result, and not the JSX that it returned. */
export function isCached({ source }: File, { fn }: Component): boolean {
  const body = bodyOf(fn)!;
  const directives = [source.program.body, 'stmts' in body ? body.stmts : []].flatMap(directivesOf);
  return directives.some(({ expression }) => expression.value.startsWith('use cache'));
}
