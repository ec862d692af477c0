// Decides everything that is done to each component. Emission only writes it down.
import type { JSXElement } from '@swc/core';
import type { Finding } from '../../diagnostics.ts';
import type { Node } from '../../source/ast.ts';
import { findAttribute } from '../../source/jsx.ts';
import type { Analysis } from '../analysis.ts';
import type { Component } from '../components.ts';
import { hasList, isFor, type List } from '../content.ts';
import { estimateSaving } from './cost.ts';
import { IslandPlanner, type Mode, type Region } from './choose-islands.ts';
import { componentElementsIn, componentElementsOf } from './references.ts';
import { targetOf } from '../tag-target.ts';

export interface Mark {
  calls?: JSXElement[];
  passes?: JSXElement[];
}

/** A `<For as>` is an island by itself, wherever it stands. */
export interface ForIsland {
  list: List & { node: JSXElement };
  calls: JSXElement[];
}

export interface ComponentPlan {
  component: Component;
  /** Absent for a component that is only prepared for the engine to call. */
  mode?: Mode;
  regions: Region[];
  forIslands: ForIsland[];
  /** Regions that are only islands while few of them mount at once. */
  smallIslands: Region[];
  mark?: Mark;
  /** An island in the same file relies on it. */
  isNeeded?: boolean;
  findings: Finding[];
  listFindings: Map<Node, Finding>;
}

/** React Compiler would add a hook to it, and the engine could no longer call it. */
export function avoidsReactCompiler({ component, mark, isNeeded }: ComponentPlan): boolean {
  // A component that renders others may be near the top of the tree, where React Compiler is worth more.
  return !!mark?.calls && (component.isExplicit || !!isNeeded || !mark.calls.length);
}

/** A hook is safe in a component that has hooks already, or that no code can call as a function. */
function canTakeHook({ file, obstacles }: Analysis, component: Component): boolean {
  const { source, bindings } = file;
  const { fn, outermost } = component;
  if (obstacles.usesHooks(fn)) return true;
  const { user } = bindings.userOf(outermost);
  const isExported = user.type !== 'VariableDeclarator' || source.parentOf(source.parentOf(user)!)!.type !== 'Module';
  const isTag = (reference: Node): boolean => source.parentOf(reference)!.type === 'JSXOpeningElement';
  return !isExported && component.bindings.every(({ references }) => references.every(isTag));
}

function planComponent(
  analysis: Analysis,
  component: Component,
  mode: Mode | undefined,
  fors: JSXElement[],
): ComponentPlan {
  const { file, obstacles } = analysis;
  const planner = new IslandPlanner(analysis, mode ?? 'lists');
  const rowRegions: Region[] = [];
  const forIslands: ForIsland[] = [];
  for (const node of fors) {
    const list = obstacles.readerOf(component).readFor(node) as ForIsland['list'];
    const { certain, likely } = obstacles.ofRows(list);
    if (certain || likely) {
      planner.listFindings.set(node, (certain ?? likely)!);
      planner.planRows(list.rows ?? []);
      continue;
    }
    rowRegions.push({ roots: list.rows!, isIsland: false, calls: [], passes: [] });
    if (findAttribute(node, 'as')) forIslands.push({ list, calls: componentElementsOf(file, list.rows!) });
  }
  if (mode) planner.planComponent(component);

  const { regions, findings, listFindings } = planner;
  const calls = obstacles.ofComponent(component).certain ? undefined : componentElementsIn(file, component.fn);
  const passes = component.fn.type === 'ClassMethod' ? undefined : analysis.receiversOf(component);
  if (calls && !regions.length)
    regions.push({ roots: obstacles.contentOf(component), isIsland: false, calls: [], passes: [] });
  const isSmall = ({ roots, isIsland }: Region): boolean =>
    isIsland && roots.every((root) => estimateSaving(file, root) <= 0 && !hasList(root));
  const mark = calls || passes ? { calls, passes } : undefined;
  return {
    component,
    mode,
    regions: [...rowRegions, ...regions],
    forIslands,
    smallIslands: mode === 'block' && canTakeHook(analysis, component) ? regions.filter(isSmall) : [],
    mark,
    findings,
    listFindings,
  };
}

function modeOf(analysis: Analysis, component: Component, hasFor: boolean): Mode | undefined {
  if (component.isExplicit) return 'block';
  if (analysis.isAuto && !analysis.autoExclusion && component.hasJsx && component.fn.type !== 'ClassMethod')
    return 'auto';
  return hasFor ? 'lists' : undefined;
}

/** The components that a plan's islands rely on. */
function reliedOn({ regions, forIslands }: ComponentPlan): JSXElement[] {
  return [
    ...regions.flatMap(({ calls, passes }) => [...calls, ...passes]),
    ...forIslands.flatMap(({ calls }) => calls),
  ];
}

export function planFile(analysis: Analysis, onFault: (component: Component, error: unknown) => void): ComponentPlan[] {
  const { file, components } = analysis;
  const forsOf = new Map<Component | undefined, JSXElement[]>();
  for (const node of file.source.all('JSXElement').filter((element) => isFor(file, element))) {
    const owner = components.around(node);
    if (!forsOf.get(owner)?.push(node)) forsOf.set(owner, [node]);
  }

  const plans = new Map<Component, ComponentPlan | undefined>();
  function planOf(component: Component): ComponentPlan | undefined {
    if (plans.has(component)) return plans.get(component);
    let plan: ComponentPlan | undefined;
    try {
      const fors = forsOf.get(component) ?? [];
      const mode = modeOf(analysis, component, fors.length > 0);
      if (!analysis.exclusionOf(component)) plan = planComponent(analysis, component, mode, fors);
    } catch (error) {
      onFault(component, error);
    }
    plans.set(component, plan);
    return plan;
  }

  // What the engine is going to call in this file is prepared too, asked for or not. A set grows as it is read.
  const needed = new Set<JSXElement>();
  for (const component of components.all) {
    const plan = modeOf(analysis, component, forsOf.has(component)) && planOf(component);
    const ofBlock = plan && component.isExplicit ? (plan.mark?.calls ?? []) : [];
    for (const element of plan ? [...reliedOn(plan), ...ofBlock] : []) needed.add(element);
  }
  for (const element of needed) {
    const target = targetOf(file, components, element);
    const plan = target.kind === 'local' && planOf(target.component);
    if (!plan) continue;
    plan.isNeeded = true;
    for (const next of [...(plan.mark?.calls ?? []), ...(plan.mark?.passes ?? [])]) needed.add(next);
  }
  return [...plans.values()].filter((plan) => plan !== undefined);
}
