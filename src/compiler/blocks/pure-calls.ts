// Lists the components that some JSX may hand to the engine, which calls only those that it has been told of.
import { type RowRead, rowReadsOf } from '../prove/row-reads.ts';
import { walk } from '../source/ast.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import type { Analysis } from '../survey/analysis.ts';
import type { Component } from '../survey/components.ts';
import { componentElementsIn } from '../survey/references.ts';
import { obstaclesIn, targetOf } from './block-analysis.ts';
import { isWorthComparing } from './cost.ts';

export interface PureCall {
  /** As its tag is written. */
  name: string;
  /** What to compare, to skip a call. */
  reads?: RowRead[];
}

/** Its own function, and the file's helpers and constants that it reaches. A set grows as it is read. */
function codeReachedBy({ file, components }: Analysis, { fn }: Component): Node[] {
  const reached = new Set<Node>([fn]);
  const named = new Set(components.all.map(({ outermost }) => outermost));
  for (const code of reached) {
    walk(code, (node) => {
      const binding = file.bindings.of(node);
      if (binding?.isTopLevel && binding.value && !named.has(binding.value)) reached.add(binding.value);
    });
  }
  return [...reached];
}

function readsOf(analysis: Analysis, element: JSXElement): RowRead[] | undefined {
  const target = targetOf(analysis, element);
  if (target.kind !== 'component') return undefined;
  const reads = rowReadsOf(analysis.project.prover, target.file, target.component.fn);
  return reads && isWorthComparing(target.component.fn, reads) ? reads : undefined;
}

/** In development every row is called, as an edit to its file may change what it reads. */
export function pureCallsOf(analysis: Analysis, component: Component, isDev: boolean): PureCall[] {
  const { file } = analysis;
  const elements = codeReachedBy(analysis, component).flatMap((code) => componentElementsIn(file, code));
  const byName = new Map(elements.map((element) => [file.source.textOf(element.opening.name), element]));
  return [...byName]
    .filter(([, element]) => obstaclesIn(analysis).isCallable(element))
    .map(([name, element]) => ({ name, reads: isDev ? undefined : readsOf(analysis, element) }));
}
