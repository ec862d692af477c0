// Decides everything that is done to each component. Emission only writes it down.
import type { Finding } from '../diagnostics.ts';
import { parametersOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { findAttribute, hasSpreadProps } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { type Component, isExposed } from '../survey/components.ts';
import { type Content, isFor, type List } from '../source/content.ts';
import { type Guard, planGuard } from '../survey/guards.ts';
import type { Taken } from '../survey/taken.ts';
import { mayOffer, obstaclesIn, targetOf } from './block-analysis.ts';
import { IslandPlanner, type Mode, type Region } from './choose-islands.ts';
import { type PureCall, pureCallsOf } from './pure-calls.ts';
import { componentElementsIn, componentElementsOf } from '../survey/references.ts';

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
  /** Present if it has islands, which only React may be given. */
  guard?: Guard;
  /** The components that its JSX may hand to the engine. */
  pureCalls: PureCall[];
  /** If it is pure, so that the engine can call it: the components that it renders. */
  calls?: JSXElement[];
  /** Whose blocks may call it: this file's, or perhaps another's. */
  calledFrom?: 'here' | 'elsewhere';
  /** What the engine calls in its place: a copy with these regions, which React Compiler leaves alone. */
  copy?: Region[];
  findings: Finding[];
  listFindings: Map<Node, Finding>;
}

/** React Compiler would add a hook to it, and the engine could no longer call it. */
export const avoidsReactCompiler = ({ calledFrom }: ComponentPlan): boolean => calledFrom === 'here';

function planComponent(
  analysis: Analysis,
  component: Component,
  mode: Mode | undefined,
  fors: JSXElement[],
): ComponentPlan {
  const { file } = analysis;
  const obstacles = obstaclesIn(analysis);
  const planner = new IslandPlanner(analysis, mode ?? 'lists');
  // The stricter of the two guards, as it is not yet known whether the engine calls the component too.
  const isGuarded = !!mode && !!planGuard(analysis, component, true);
  const rowRegions: Region[] = [];
  const forIslands: ForIsland[] = [];
  for (const node of fors) {
    const list = analysis.readerOf(component).readFor(node) as ForIsland['list'];
    const { certain, likely } = obstacles.ofRows(list);
    if (certain || likely) {
      planner.listFindings.set(node, (certain ?? likely)!);
      if (isGuarded) planner.planRows(list.rows ?? []);
      continue;
    }
    rowRegions.push({ roots: list.rows!, isIsland: false, calls: [] });
    if (findAttribute(node, 'as')) forIslands.push({ list, calls: componentElementsOf(file, list.rows!) });
  }
  if (isGuarded) planner.planComponent(component);
  else if (mode) planner.leaveComponent(component, { code: 'handed-out', at: component.fn, culprit: component.name });

  const { regions, findings, listFindings } = planner;
  const calls = obstacles.ofComponent(component).certain ? undefined : componentElementsIn(file, component.fn);
  return {
    component,
    mode,
    regions: [...rowRegions, ...regions],
    forIslands,
    pureCalls: [],
    calls,
    findings,
    listFindings,
  };
}

function modeOf(analysis: Analysis, component: Component, hasFor: boolean): Mode | undefined {
  if (component.isExplicit) return 'block';
  if (analysis.isAutomatic(component)) return 'auto';
  return hasFor ? 'lists' : undefined;
}

const spreadsProps = (content: Content): boolean => content.kind === 'host' && hasSpreadProps(content.node);

/** Adds the templates that a component returns when the engine is its caller. */
function prepareForEngine({ contentOf, project }: Analysis, plan: ComponentPlan): void {
  const { component, regions, calledFrom } = plan;
  const roots = contentOf(component);
  // Templates make the bundle larger. Without props it is hardly a row, and one that spreads them is a logo or an icon.
  const mayBeRow = calledFrom === 'here' || (parametersOf(component.fn).length > 0 && !roots.every(spreadsProps));
  const needsTemplates = mayBeRow && !regions.some(({ isIsland }) => isIsland);
  const forEngine = needsTemplates ? [...regions, { roots, isIsland: false, calls: [] }] : regions;
  if (calledFrom === 'elsewhere' && project.hasReactCompiler) plan.copy = forEngine;
  else plan.regions = forEngine;
}

export function planBlocks(
  analysis: Analysis,
  isDev: boolean,
  onFault: (component: Component, error: unknown) => void,
): ComponentPlan[] {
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
  function markCalled(components: Component[], calledFrom: 'here' | 'elsewhere'): void {
    const called = new Set(components);
    for (const component of called) {
      const plan = planOf(component);
      if (!plan?.calls || plan.calledFrom) continue;
      plan.calledFrom = calledFrom;
      prepareForEngine(analysis, plan);
      for (const next of localTargetsOf(plan.calls)) called.add(next);
    }
  }

  function localTargetsOf(elements: JSXElement[]): Component[] {
    const targets = elements.map((element) => targetOf(analysis, element));
    return targets.flatMap((target) => (target.kind === 'component' && target.file === file ? target.component : []));
  }

  const { all } = components;
  const asked = all.flatMap((each) => (modeOf(analysis, each, forsOf.has(each)) && planOf(each)) || []);
  const inBlocks = asked
    .flatMap(({ regions, forIslands }) => [...regions, ...forIslands])
    .flatMap(({ calls }) => calls);
  markCalled([...all.filter(({ isExplicit }) => isExplicit), ...localTargetsOf(inBlocks)], 'here');
  markCalled(
    all.filter((each) => mayOffer(analysis, each) && isExposed(file, each) && !components.around(each.fn)),
    'elsewhere',
  );
  const planned = [...plans.values()].filter((plan) => plan !== undefined);
  for (const plan of planned) {
    if (plan.regions.some(({ isIsland }) => isIsland))
      plan.guard = planGuard(analysis, plan.component, avoidsReactCompiler(plan));
    if (plan.regions.length || plan.calledFrom) plan.pureCalls = pureCallsOf(analysis, plan.component, isDev);
  }
  return planned;
}

/** The names in the tags that this file's blocks render. */
export function tagsInBlocks(plans: ComponentPlan[]): Set<Node> {
  const callers = plans.flatMap((plan) => [
    ...plan.regions,
    ...plan.forIslands,
    ...(plan.calledFrom === 'here' ? [plan] : []),
  ]);
  return new Set(callers.flatMap(({ calls = [] }) => calls.map(({ opening }) => opening.name)));
}

export function tagsOf({ source }: File, { bindings }: Component): Node[] {
  const references = bindings.flatMap((binding) => binding.references);
  return references.filter((reference) => source.parentOf(reference)!.type === 'JSXOpeningElement');
}

/** Its islands, and the rows that are only ever in them. */
export function takenBy(file: File, plans: ComponentPlan[]): Taken {
  const inBlocks = tagsInBlocks(plans);
  const isOnlyARow = ({ component }: ComponentPlan): boolean =>
    !isExposed(file, component) && tagsOf(file, component).every((tag) => inBlocks.has(tag));
  const regions = plans.flatMap((plan) =>
    plan.regions.filter(({ isIsland }) => isIsland || (plan.calledFrom && isOnlyARow(plan))),
  );
  return {
    roots: new Set(regions.flatMap(({ roots }) => roots.flatMap((root) => ('node' in root ? root.node : [])))),
    keptFromReactCompiler: new Set(plans.filter(avoidsReactCompiler).map(({ component }) => component.fn)),
  };
}
