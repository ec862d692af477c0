// Chooses the lists that a server component sends packed. The runtime finds the template, so the compiler has only to
// prove that nothing can tell the client element that replaces the list's array from the array.
import { isPlaced } from '../prove/summary.ts';
import { TEXT } from '../survey/guess-values.ts';
import { groupRivals, positionsAtTop, positionsInside } from '../survey/positions.ts';
import type { Finding } from '../diagnostics.ts';
import { isReacts } from '../source/api.ts';
import { walk } from '../source/ast.ts';
import { quoteTag } from '../source/file.ts';
import { findAttribute, hostTagOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import {
  type Choice,
  type ComponentElement,
  type Content,
  type Host,
  isForList,
  type List,
} from '../survey/content.ts';
import { isPlaceholderName } from '../survey/guesses.ts';
import { isServerComponentFile, routeRoleOf } from '../survey/next-routes.ts';
import type { TransformOptions } from '../types.ts';
import { isPageComponent, mayRunOnServer } from './layers.ts';
import { type ListPlace, listsAtTop, listsIn, type Parent } from './list-places.ts';
import { findNoGain, isTooSmallToSeal, staysPlain } from './rows.ts';

export interface ServerList {
  /** The expression that gives the array, or a `<For>`. */
  at: Node;
  isAlone: boolean;
  mayBeSealed: boolean;
}

export interface ServerListPlan {
  lists: ServerList[];
  /** For each list that was considered: why it stays with React, or nothing if it does not. */
  verdicts: Map<Node, Finding | undefined>;
  /** Those of them that no client component can render. */
  onServerOnly: Set<Node>;
}

interface Surroundings {
  /** A component around it may look at it, or an element needs its children as they are. */
  obstacle?: Finding;
  /** It is in the rows of a server list, which packs it with them. */
  isPacked?: boolean;
}

/** These take their children as text, or change what React preloads for them. */
const NEEDS_WRITTEN_CHILDREN = /^(head|html|noscript|option|picture|script|style|template|textarea|title)$/;

const hasKeys = (list: List): boolean =>
  isForList(list) || list.rows!.every((row) => row.kind === 'text' || ('hasKey' in row && row.hasKey));

function planComponent(
  analysis: Analysis,
  component: Component,
  options: TransformOptions,
  plan: ServerListPlan,
): void {
  const { file, project } = analysis;
  const isAuto = analysis.isAuto && [undefined, 'server-only'].includes(analysis.autoExclusion?.code);
  const isPage = isPageComponent(file, component, options);
  const isFallback = routeRoleOf(options) === 'fallback' || isPlaceholderName(component.name ?? '');
  const isAskedFor = (list: List): boolean => component.isExplicit || isForList(list);
  const packedRows = new Set<Content>();
  const mayBeElements = (content: Content): boolean =>
    content.kind === 'opaque' && analysis.guess(content.node) !== TEXT;

  /** React would keep a row's node for such a rival with the same key, and could not if only one of them were packed. */
  function mayShareRows(list: List, rival: Content): boolean {
    if (rival.kind === 'list') return isForList(rival) !== isForList(list) || !hasKeys(rival);
    const isArray = rival.kind === 'fragment' && rival.node.type === 'ArrayExpression';
    return isArray || ('hasKey' in rival && rival.hasKey) || mayBeElements(rival);
  }

  function findObstacle({ list, rivals }: ListPlace, around: Finding | undefined): Finding | undefined {
    const at = list.node;
    if (isForList(list) && findAttribute(list.node, 'as')) return undefined;
    if (around) return around;
    if (!hasKeys(list)) return { code: 'list-without-keys', at };
    return rivals.some((rival) => mayShareRows(list, rival)) ? { code: 'shares-position', at } : undefined;
  }

  /** Lists that can take each other's place are all packed, or none is. */
  function planLists(places: ListPlace[], { obstacle, isPacked }: Surroundings): void {
    if (isPacked) return places.forEach(({ list }) => plan.verdicts.set(list.node, undefined));
    for (const place of places.filter(({ list }) => isAuto || isAskedFor(list))) {
      const { list, expression, isAlone, rivals } = place;
      const all = [place, ...places.filter((other) => rivals.includes(other.list))];
      const blocked = all.map((each) => findObstacle(each, obstacle)).find(Boolean);
      const gains = all.some((each) => isAskedFor(each.list) || !findNoGain(analysis, each.list, isFallback));
      const finding = blocked ?? (gains ? undefined : findNoGain(analysis, list, isFallback));
      plan.verdicts.set(list.node, finding);
      if (finding) continue;
      for (const row of list.rows ?? []) packedRows.add(row);
      const at = isForList(list) ? list.node : expression;
      if (plan.lists.some((planned) => planned.at === at)) continue;
      const mayBeSealed = !isTooSmallToSeal(analysis, list) && all.every((each) => staysPlain(analysis, each.list));
      plan.lists.push({ at, isAlone, mayBeSealed });
    }
  }

  const handedTo = (at: JSXElement): Finding => ({ code: 'handed-to-component', at, culprit: quoteTag(file, at) });
  const neverReads = (element: JSXElement): boolean => analysis.childrenHandlingOf(element) !== 'may-read';

  function enter({ node: at }: Host | ComponentElement, around: Surroundings): Surroundings {
    const [tag, { name }] = [hostTagOf(at), at.opening];
    // What is in a Suspense boundary is left to React, to stream by itself.
    if (isReacts(file.bindings, name, 'Suspense')) return { obstacle: around.obstacle };
    const isHarmless = tag
      ? !NEEDS_WRITTEN_CHILDREN.test(tag)
      : neverReads(at) || isPlaced(project.prover.summaryOfTag(file, name).fatesOf('children'));
    if (isHarmless) return around;
    return { ...around, obstacle: around.obstacle ?? handedTo(at) };
  }

  function visit(positions: Choice[], around: Surroundings): void {
    for (const rivals of positions.flatMap(groupRivals)) {
      const [first] = rivals;
      let inside = rivals.every((rival) => packedRows.has(rival)) ? { ...around, isPacked: true } : around;
      if (first.kind === 'host' || first.kind === 'component') {
        inside = enter(first, inside);
        // A library's component that only places an element may still count or clone the rows that it gets directly.
        const handedOver = first.kind === 'component' && !neverReads(first.node) ? handedTo(first.node) : undefined;
        planLists(listsIn(rivals as Parent[]), { ...inside, obstacle: inside.obstacle ?? handedOver });
      }
      visit(positionsInside(rivals, mayBeElements), inside);
    }
  }

  const returned = analysis.contentOf(component);
  // With no element around it, a list is handed to whatever renders the component. For a page, that is the router.
  const atTop: Finding | undefined = isPage ? undefined : { code: 'list-without-parent', at: component.fn };
  planLists(listsAtTop(returned), { obstacle: atTop });
  visit(positionsAtTop(returned, mayBeElements), {});
}

export function planServerLists(analysis: Analysis, options: TransformOptions): ServerListPlan {
  const { file, components } = analysis;
  const plan: ServerListPlan = { lists: [], verdicts: new Map(), onServerOnly: new Set() };
  if (!mayRunOnServer(file, options)) return plan;
  const isServerFile = isServerComponentFile(file, options);
  for (const component of components.all) {
    const exclusion = analysis.exclusionOf(component);
    if (component.fn.type === 'ClassMethod' || (exclusion && exclusion.code !== 'server-only')) continue;
    const isOnServerOnly = isServerFile || !!exclusion;
    // Only a Next app says where its routes are. Elsewhere, a component that either side could run is the client's.
    if (!isOnServerOnly && !options.nextRoutes) continue;
    planComponent(analysis, component, options, plan);
    if (isOnServerOnly) walk(component.fn, (node) => void (plan.verdicts.has(node) && plan.onServerOnly.add(node)));
  }
  return plan;
}
