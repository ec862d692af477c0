// Decides what a file tells the runtime: a page, the paths along which it may pack; any other component, the paths that
// lead on from it; and which components are pure. The runtime finds the rows' template, so they need no proof.
import type { Finding } from '../diagnostics.ts';
import type { Path } from '../prove/fixed-places.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Content, hasList, partsOf } from '../source/content.ts';
import { isServerComponentFile, routeRoleOf } from '../survey/next-routes.ts';
import type { TransformOptions } from '../types.ts';
import { findImportedPages, isOnlyExported } from './layers.ts';
import { ListFinder, type ListPaths } from './list-paths.ts';

export interface Declarations {
  /** The default export of a page or a layout, where the permission to pack starts. */
  page?: { fn: FunctionNode; name: string; paths: Path[] };
  /** By the component's name. */
  paths: Map<string, Path[]>;
  pure: string[];
  /** The names that `next/link` is imported under. */
  links: string[];
  /** The names that a page or a layout is imported under. */
  importedPages: string[];
}

export interface ServerListPlan {
  declarations: Declarations;
  /** For each list that was considered: why it stays with React, or nothing if it does not. */
  verdicts: Map<Node, Finding | undefined>;
  /** Those of them that no client component can render. */
  onServerOnly: Set<Node>;
  /** For a component: what keeps it from packing the lists of those that it renders. */
  notes: Map<Node, Finding[]>;
}

const FALLBACK = "it is in a fallback, which should show without the page's scripts";

const endsOf = (paths: Path[]): Content[] => paths.flatMap(({ content, inner }) => [content, ...endsOf(inner)]);

function judgeLists(returned: Content[], { paths, refusals }: ListPaths): Map<Node, Finding | undefined> {
  const verdicts = new Map<Node, Finding | undefined>();
  const reached = new Set(endsOf(paths));
  function judge(content: Content, outer: Finding | undefined, isInPackedRow: boolean): void {
    const refusal = refusals.get(content) ?? outer;
    const isPacked = isInPackedRow || (content.kind === 'list' && reached.has(content));
    if (content.kind === 'list' && (isPacked || refusal)) verdicts.set(content.node, isPacked ? undefined : refusal);
    for (const part of partsOf(content)) judge(part, refusal, isPacked && content.kind !== 'component');
  }
  for (const content of returned) judge(content, undefined, false);
  return verdicts;
}

export function planServerLists(analysis: Analysis, options: TransformOptions): ServerListPlan {
  const { file } = analysis;
  const declarations: Declarations = { paths: new Map(), pure: [], links: [], importedPages: [] };
  const plan: ServerListPlan = { declarations, verdicts: new Map(), onServerOnly: new Set(), notes: new Map() };
  const role = routeRoleOf(options);
  const isServerFile = isServerComponentFile(file, options);
  // Only a Next app says where its routes are. Elsewhere, a component that either side could run is the client's.
  if (!isServerFile && !options.nextRoutes) return plan;
  declarations.importedPages = findImportedPages(analysis, options);
  if (role === 'special') return plan;

  const finder = new ListFinder(analysis.project);
  const serverComponents = finder.serverComponentsIn(file);
  for (const each of serverComponents.values()) {
    const { component, name } = each;
    const isRoute = !!role && isOnlyExported(file, component);
    if (isRoute ? !component.bindings.length : !name) continue;
    const found = finder.find(each);
    const isFallback = isRoute && role === 'fallback';
    if (!isRoute && finder.isPure(each)) declarations.pure.push(name!);
    if (found.paths.length && !isRoute) declarations.paths.set(name!, found.paths);
    if (found.paths.length && isRoute && !isFallback)
      declarations.page = { fn: component.fn, name: component.name, paths: found.paths };

    for (const [at, verdict] of judgeLists(analysis.contentOf(component), found)) {
      plan.verdicts.set(at, isFallback ? { code: 'list-not-worth-packing', at, culprit: FALLBACK } : verdict);
      if (isServerFile || analysis.exclusionOf(component)) plan.onServerOnly.add(at);
    }
    const notes = [...found.refusals].flatMap(([content, finding]) => (hasList(content) ? [] : finding));
    plan.notes.set(component.fn, notes);
  }
  if (serverComponents.size) {
    const imported = file.source.all('ImportDeclaration').filter(({ source }) => source.value === 'next/link');
    const names = imported.flatMap(({ specifiers, typeOnly }) =>
      typeOnly ? [] : specifiers.map(({ local }) => local),
    );
    declarations.links = names.filter((local) => finder.places.isLink(file, local)).map(({ value }) => value);
  }
  return plan;
}
