// Says, for the report, which components and lists became blocks, and why the others did not.
import type { Finding } from '../diagnostics.ts';
import { bodyOf, isFunction, walk } from '../source/ast.ts';
import { ancestorsOf, quote } from '../source/file.ts';
import type { CallExpression, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import { blockCallsIn, type Component, resolve } from '../survey/components.ts';
import { type Content, partsOf } from '../source/content.ts';
import type { Decision } from '../types.ts';
import { obstaclesIn } from './block-analysis.ts';
import { isTooSmallToPay } from './cost.ts';
import { isRepeated } from './looks-short.ts';
import { type ComponentPlan, tagsInBlocks, tagsOf } from './plan-blocks.ts';

export interface BlockReport {
  judgeComponent(component: Component): Verdict;
  judgeList(list: Node, component: Component | undefined): Verdict;
}

export interface Verdict {
  outcome: Decision['outcome'];
  findings: Finding[];
}

function listsInBlocks({ regions, forIslands }: ComponentPlan): Node[] {
  const listsIn = (content: Content): Node[] => [
    ...(content.kind === 'list' ? [content.node] : []),
    ...partsOf(content).flatMap(listsIn),
  ];
  const islands = regions.filter(({ isIsland }) => isIsland);
  return [...forIslands.map(({ list }) => list), ...islands.flatMap(({ roots }) => roots)].flatMap(listsIn);
}

/** For a row, hooks are the whole reason: without them it would be part of its list's block, however small. */
function explainNoBlock(analysis: Analysis, { fn, name }: Component, tooSmall: Finding): Finding[] {
  if (analysis.project.prover.summaryOf(analysis.file, fn).hooks !== 'some') return [tooSmall];
  const hasHooks: Finding = { code: 'react-component', at: fn, culprit: `<${name}>` };
  return isRepeated(analysis, bodyOf(fn)!) ? [hasHooks] : [hasHooks, tooSmall];
}

/** A row costs nothing as part of its list's block, which may be in another file. `inBlocks` has the tags in this file's. */
function cannotWin({ file, countRows }: Analysis, plan: ComponentPlan, inBlocks: Set<Node>): boolean {
  const { mode, regions, forIslands, calls, component } = plan;
  const roots = regions.flatMap((region) => (region.isIsland ? region.roots : []));
  const tags = tagsOf(file, component);
  const mayBeRow = calls && (!tags.length || tags.some((tag) => inBlocks.has(tag)));
  const isSmall = roots.length > 0 && !forIslands.length && roots.every((root) => isTooSmallToPay(countRows, root));
  // Options are a reason of their own to call block().
  const hasOptions = (call: CallExpression): boolean =>
    call.arguments.length > 1 && resolve(file, call).end === component.fn;
  return mode === 'block' && isSmall && !mayBeRow && !blockCallsIn(file).some(hasOptions);
}

function judgePlan(analysis: Analysis, plan: ComponentPlan): Verdict {
  const hasIslands = plan.regions.some(({ isIsland }) => isIsland) || plan.forIslands.length > 0;
  const obstacles = plan.findings.filter(({ code }) => code !== 'too-small');
  // Unasked, the first obstacle says enough.
  const findings = plan.mode === 'block' ? obstacles : obstacles.slice(0, 1);
  if (hasIslands) return { outcome: findings.length ? 'partly-compiled' : 'compiled', findings };

  const at = plan.component.fn;
  if (plan.calledFrom === 'here' && plan.mode !== 'block') return { outcome: 'compiled', findings: [] };
  // What keeps it from being an island of its own only matters to someone who asked for one.
  if (plan.calledFrom && plan.mode === 'block')
    return { outcome: 'compiled', findings: [{ code: 'row-only', at }, ...findings] };
  if (plan.calledFrom) return { outcome: 'react', findings: [{ code: 'row-only', at }] };
  const tooSmall: Finding = plan.findings[0] ?? { code: 'too-small', at, culprit: 'no elements of its own' };
  return {
    outcome: 'react',
    findings: findings.length ? findings : explainNoBlock(analysis, plan.component, tooSmall),
  };
}

/** As in `const List = observer(() => …)`, where the function is not taken for a component. */
function explainWrapped({ file, components }: Analysis, at: Node): Finding | undefined {
  const fn = components.around(at) ? undefined : ancestorsOf(file, at).findLast(isFunction);
  const call = fn && file.bindings.userOf(fn).user;
  if (call?.type !== 'CallExpression') return undefined;
  return { code: 'handed-out', at, culprit: `The function in ${quote(file, call.callee)}` };
}

/** Bringing a list within reach is no use if its rows need React. */
function explainOutOfReach(analysis: Analysis, at: Node): Finding {
  const obstacles = obstaclesIn(analysis);
  let inRows: Finding | undefined;
  walk(
    at,
    (node) =>
      void (inRows ??= node !== at && node.type === 'JSXElement' ? obstacles.ofElement(node).certain : undefined),
  );
  return inRows ?? explainWrapped(analysis, at) ?? { code: 'list-out-of-reach', at };
}

export function describeBlocks(analysis: Analysis, plans: ComponentPlan[]): BlockReport {
  const planOf = new Map(plans.map((plan) => [plan.component, plan]));
  const lists = new Set(plans.flatMap(listsInBlocks));
  const inBlocks = tagsInBlocks(plans);
  const exclusionOf = (component: Component): Finding | undefined =>
    analysis.exclusionOf(component) ?? analysis.autoExclusion;
  return {
    judgeComponent(component) {
      const plan = planOf.get(component);
      if (plan && cannotWin(analysis, plan, inBlocks))
        return { outcome: 'compiled', findings: [{ code: 'block-cannot-win', at: component.fn }] };
      return plan?.mode
        ? judgePlan(analysis, plan)
        : { outcome: 'react', findings: [exclusionOf(component) ?? []].flat() };
    },
    judgeList(list, component) {
      if (lists.has(list)) return { outcome: 'compiled', findings: [] };
      const plan = component && planOf.get(component);
      const excluded = component && !plan?.mode ? exclusionOf(component) : undefined;
      return {
        outcome: 'react',
        findings: [excluded ?? plan?.listFindings.get(list) ?? explainOutOfReach(analysis, list)],
      };
    },
  };
}
