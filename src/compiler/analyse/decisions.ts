// Puts the plans into words: what became of each component and each list, and why.
import type { JSXElement } from '@swc/core';
import type { Finding, Reporter } from '../diagnostics.ts';
import { type Located, type Node, walk } from '../source/ast.ts';
import { quoteTag } from '../source/file.ts';
import type { Decision } from '../types.ts';
import type { Analysis } from './analysis.ts';
import type { Component } from './components.ts';
import { type Content, isFor, partsOf, rowFunctionOf } from './content.ts';
import type { ComponentPlan } from './blocks/plan-blocks.ts';
import { targetOf } from './tag-target.ts';

interface Verdict {
  outcome: Decision['outcome'];
  findings: Finding[];
}

function findImportDoubt(analysis: Analysis, elements: JSXElement[]): Finding | undefined {
  const { file, components, obstacles } = analysis;
  for (const at of elements) {
    const culprit = quoteTag(file, at);
    if (targetOf(file, components, at).kind === 'imported') return { code: 'depends-on-import', at, culprit };
    const { possible } = obstacles.ofElement(at);
    if (possible?.code === 'imported-component') return { ...possible, code: 'depends-on-import' };
  }
}

/** Each list inside an island, with what its island still depends on. */
function compiledLists(analysis: Analysis, { regions, forIslands }: ComponentPlan): Map<Node, Finding | undefined> {
  const lists = new Map<Node, Finding | undefined>();
  function collect(content: Content, doubt: Finding | undefined): void {
    if (content.kind === 'list') lists.set(content.node, doubt);
    for (const part of partsOf(content)) collect(part, doubt);
  }
  for (const { list, calls } of forIslands) collect(list, findImportDoubt(analysis, calls));
  for (const { roots, calls, passes } of regions.filter(({ isIsland }) => isIsland)) {
    const doubt = findImportDoubt(analysis, [...calls, ...passes]);
    for (const root of roots) collect(root, doubt);
  }
  return lists;
}

function judgeComponent(analysis: Analysis, plan: ComponentPlan): Verdict {
  const islands = plan.regions.filter(({ isIsland }) => isIsland);
  const hasIslands = islands.length + plan.forIslands.length > 0;
  const doubt = findImportDoubt(
    analysis,
    islands.flatMap(({ calls, passes }) => [...calls, ...passes]),
  );
  const obstacles = plan.findings.filter(({ code }) => code !== 'too-small');
  // Unasked, the first obstacle says enough.
  const findings = plan.mode === 'block' ? obstacles : obstacles.slice(0, 1);
  if (doubt) findings.push(doubt);
  if (hasIslands)
    return { outcome: doubt ? 'conditional' : findings.length ? 'partly-compiled' : 'compiled', findings };

  const at = plan.component.fn;
  const isRow = plan.mark?.calls && plan.isNeeded && !findImportDoubt(analysis, plan.mark.calls);
  if (isRow) return { outcome: 'compiled', findings: [] };
  // What keeps it from being an island of its own only matters to someone who asked for one.
  const asked = plan.mode === 'block' ? findings : [];
  if (plan.mark?.calls) return { outcome: 'conditional', findings: [{ code: 'row-only', at }, ...asked] };
  const tooSmall: Finding = plan.findings[0] ?? { code: 'too-small', at, culprit: 'no elements of its own' };
  return { outcome: 'react', findings: findings.length ? findings : [tooSmall] };
}

function isListOfJsx(analysis: Analysis, node: Node): boolean {
  if (node.type === 'JSXElement') return isFor(analysis.file, node);
  const fn = rowFunctionOf(analysis.file, node);
  let hasJsx = false;
  if (fn) walk(fn, ({ type }) => !(hasJsx ||= type === 'JSXElement' || type === 'JSXFragment'));
  return hasJsx;
}

export function describeDecisions(analysis: Analysis, plans: ComponentPlan[], reporter: Reporter): Decision[] {
  const { file, components, isAuto } = analysis;
  const planOf = new Map(plans.map((plan) => [plan.component, plan]));
  const lists = new Map(plans.flatMap((plan) => [...compiledLists(analysis, plan)]));
  const decisions: Decision[] = [];

  function add(
    kind: Decision['kind'],
    at: Located,
    name: string,
    explicit: boolean,
    { outcome, findings }: Verdict,
  ): void {
    const reasons = [...new Set(findings.map((finding) => reporter.report(finding)))];
    decisions.push({ kind, name, ...reporter.positionOf(at), outcome, explicit, reasons });
  }

  function judgeUnplanned(component: Component): Verdict {
    const finding = analysis.exclusionOf(component) ?? analysis.autoExclusion;
    return { outcome: 'react', findings: finding ? [finding] : [] };
  }

  function judgeList(at: Located, component: Component | undefined): Verdict {
    const plan = component && planOf.get(component);
    const doubt = lists.get(at);
    if (lists.has(at))
      return doubt ? { outcome: 'conditional', findings: [doubt] } : { outcome: 'compiled', findings: [] };
    const excluded = component && !plan?.mode ? judgeUnplanned(component).findings[0] : undefined;
    return {
      outcome: 'react',
      findings: [excluded ?? plan?.listFindings.get(at) ?? { code: 'list-out-of-reach', at }],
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
