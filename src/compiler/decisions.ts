// Puts the plans into words: what became of each component and each list, and why.
import type { BlockReport, Verdict } from './blocks/describe-blocks.ts';
import type { Reporter } from './diagnostics.ts';
import type { ServerListPlan } from './server-lists/plan-server-lists.ts';
import type { SharingReport } from './sharing/describe-sharing.ts';
import { walk } from './source/ast.ts';
import type { Node } from './source/syntax.ts';
import type { Analysis } from './survey/analysis.ts';
import type { Component } from './survey/components.ts';
import { isFor, rowFunctionOf } from './source/content.ts';
import type { Decision } from './types.ts';

function isListOfJsx(analysis: Analysis, node: Node): boolean {
  if (node.type === 'JSXElement') return isFor(analysis.file, node);
  const fn = rowFunctionOf(analysis.file, node);
  let hasJsx = false;
  if (fn) walk(fn, ({ type }) => !(hasJsx ||= type === 'JSXElement' || type === 'JSXFragment'));
  return hasJsx;
}

export function describeDecisions(
  analysis: Analysis,
  blocks: BlockReport,
  sharing: SharingReport,
  serverLists: ServerListPlan,
  reporter: Reporter,
): Decision[] {
  const { file, components, isAuto } = analysis;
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

  function judgeList(at: Node, component: Component | undefined): Verdict {
    if (serverLists.onServerOnly.has(at))
      return { outcome: 'react', findings: [serverLists.verdicts.get(at) ?? []].flat() };
    return blocks.judgeList(at, component);
  }

  for (const component of components.all) {
    const { fn, name, isExplicit, hasJsx } = component;
    if (!isExplicit && !(isAuto && hasJsx && fn.type !== 'ClassMethod')) continue;
    const { outcome, findings } = blocks.judgeComponent(component);
    add('component', fn, name, isExplicit, { outcome, findings: [...findings, ...(serverLists.notes.get(fn) ?? [])] });
  }
  for (const node of file.source.all('CallExpression', 'JSXElement')) {
    if (!isListOfJsx(analysis, node)) continue;
    const component = components.around(node);
    const explicit = node.type === 'JSXElement' || !!component?.isExplicit;
    if (explicit || isAuto) add('list', node, component?.name ?? 'anonymous', explicit, judgeList(node, component));
  }
  return decisions.sort((a, b) => a.line - b.line || a.column - b.column);
}
