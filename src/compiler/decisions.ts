// Puts the plans into words: what became of each component and each list, and why.
import type { ComponentPlan } from './blocks/plan-blocks.ts';
import type { Finding, Reporter } from './diagnostics.ts';
import type { ServerListPlan } from './server-lists/plan-server-lists.ts';
import type { SharingReport } from './sharing/describe-sharing.ts';
import { walk } from './source/ast.ts';
import { ancestorsOf } from './source/file.ts';
import type { Node } from './source/syntax.ts';
import type { Analysis } from './survey/analysis.ts';
import type { Component } from './survey/components.ts';
import { type Content, isFor, partsOf, rowFunctionOf } from './survey/content.ts';
import type { Decision } from './types.ts';

interface Verdict {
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
function explainNoBlock(
  { file, obstacles }: Analysis,
  { fn, name, bindings }: Component,
  tooSmall: Finding,
): Finding[] {
  if (!obstacles.usesHooks(fn)) return [tooSmall];
  const hasHooks: Finding = { code: 'react-component', at: fn, culprit: `<${name}>` };
  const isInRow = (reference: Node): boolean =>
    ancestorsOf(file, reference).some((outer) => rowFunctionOf(file, outer));
  return bindings.some(({ references }) => references.some(isInRow)) ? [hasHooks] : [hasHooks, tooSmall];
}

function judgeComponent(analysis: Analysis, plan: ComponentPlan): Verdict {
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

function isListOfJsx(analysis: Analysis, node: Node): boolean {
  if (node.type === 'JSXElement') return isFor(analysis.file, node);
  const fn = rowFunctionOf(analysis.file, node);
  let hasJsx = false;
  if (fn) walk(fn, ({ type }) => !(hasJsx ||= type === 'JSXElement' || type === 'JSXFragment'));
  return hasJsx;
}

/** Bringing a list within reach is no use if its rows need React. */
function explainOutOfReach({ obstacles }: Analysis, at: Node): Finding {
  let inRows: Finding | undefined;
  walk(
    at,
    (node) =>
      void (inRows ??= node !== at && node.type === 'JSXElement' ? obstacles.ofElement(node).certain : undefined),
  );
  return inRows ?? { code: 'list-out-of-reach', at };
}

export function describeDecisions(
  analysis: Analysis,
  plans: ComponentPlan[],
  sharing: SharingReport,
  serverLists: ServerListPlan,
  reporter: Reporter,
): Decision[] {
  const { file, components, isAuto } = analysis;
  const planOf = new Map(plans.map((plan) => [plan.component, plan]));
  const lists = new Set(plans.flatMap(listsInBlocks));
  const decisions: Decision[] = [];

  function add(
    kind: Decision['kind'],
    at: Node,
    name: string,
    explicit: boolean,
    { outcome, findings }: Verdict,
  ): void {
    const reasons = [...new Set(findings.map((finding) => reporter.report(finding)))];
    const onClient = outcome === 'react' ? sharing.isShared(at) && 'sharing' : 'block';
    const onServer = serverLists.verdicts.has(at) && !serverLists.verdicts.get(at) && 'server-list';
    const way = serverLists.onServerOnly.has(at) ? onServer : onClient;
    const unsteady = kind === 'component' ? sharing.unsteadyIn(at) : [];
    decisions.push({
      kind,
      name,
      ...reporter.positionOf(at),
      outcome,
      explicit,
      reasons,
      ...(way && { way }),
      ...(onServer && onServer !== way && { wayOnServer: onServer }),
      ...(unsteady.length > 0 && { unsteady }),
    });
  }

  function judgeUnplanned(component: Component): Verdict {
    const finding = analysis.exclusionOf(component) ?? analysis.autoExclusion;
    return { outcome: 'react', findings: finding ? [finding] : [] };
  }

  function judgeList(at: Node, component: Component | undefined): Verdict {
    const plan = component && planOf.get(component);
    if (serverLists.onServerOnly.has(at))
      return { outcome: 'react', findings: [serverLists.verdicts.get(at) ?? []].flat() };
    if (lists.has(at)) return { outcome: 'compiled', findings: [] };
    const excluded = component && !plan?.mode ? judgeUnplanned(component).findings[0] : undefined;
    return {
      outcome: 'react',
      findings: [excluded ?? plan?.listFindings.get(at) ?? explainOutOfReach(analysis, at)],
    };
  }

  for (const component of components.all) {
    const { fn, name, isExplicit, hasJsx } = component;
    if (!isExplicit && !(isAuto && hasJsx && fn.type !== 'ClassMethod')) continue;
    const plan = planOf.get(component);
    add('component', fn, name, isExplicit, plan?.mode ? judgeComponent(analysis, plan) : judgeUnplanned(component));
  }
  for (const node of file.source.all('CallExpression', 'JSXElement')) {
    if (!isListOfJsx(analysis, node)) continue;
    const component = components.around(node);
    const explicit = node.type === 'JSXElement' || !!component?.isExplicit;
    if (explicit || isAuto) add('list', node, component?.name ?? 'anonymous', explicit, judgeList(node, component));
  }
  return decisions.sort((a, b) => a.line - b.line || a.column - b.column);
}
