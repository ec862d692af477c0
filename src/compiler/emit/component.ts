// Writes one component's plan into the source.
import type { JSXElement } from '@swc/core';
import type { Component } from '../analyse/components.ts';
import type { File } from '../source/file.ts';
import { avoidsReactCompiler, type ComponentPlan, type Mark } from '../analyse/blocks/plan-blocks.ts';
import { visibleNames } from '../analyse/blocks/references.ts';
import { wrapperOf } from '../source/api.ts';
import { bodyOf, directivesOf, type Located } from '../source/ast.ts';
import type { Output } from './output.ts';
import { emitRegion } from './region.ts';

function hoistNeeds(file: File, output: Output, needs: Record<'calls' | 'passes', JSXElement[]>): string | undefined {
  const fields = Object.entries(needs).flatMap(([field, elements]) => {
    const names = visibleNames(file, elements);
    return names.length ? `${field}: [${names.join(', ')}]` : [];
  });
  return fields.length ? output.hoistFunction('needs', '', `{ ${fields.join(', ')} }`) : undefined;
}

/** Puts a directive and a statement, either of which may be empty, at the start of the component. */
function emitOpening(output: Output, { fn }: Component, directive: string, statement: string): void {
  const body = bodyOf(fn)!;
  if (body.type !== 'FunctionBody') return output.wrap(body.span, `{${directive}${statement} return `, '; }');
  output.insert(body.span.start + 1, directive);
  const first = body.stmts[directivesOf(body.stmts).length];
  if (statement) output.wrap({ start: first.span.start, end: first.span.end }, `${statement.trim()} `, '');
}

/** Up to its first `block()`, whose options may make another component of it. */
function markedExpression({ bindings }: File, { fn }: Component): Located {
  let marked: Located = fn;
  for (;;) {
    const { user } = bindings.userOf(marked);
    if (user.type !== 'CallExpression' || (wrapperOf(bindings, user) ?? 'block') === 'block') return marked;
    marked = user;
  }
}

function emitMark(file: File, output: Output, component: Component, mark: Mark, module: string | undefined): void {
  const { source, bindings } = file;
  const fields = Object.entries(mark).flatMap(([field, elements]: [string, JSXElement[] | undefined]) =>
    elements ? `${field}: () => [${visibleNames(file, elements, component.fn).join(', ')}]` : [],
  );
  const text = `{ ${[...fields, ...(module ? [`module: ${module}`] : [])].join(', ')} }`;
  const marked = markedExpression(file, component);
  const { user } = bindings.userOf(marked);
  const isDefaultExport = user.type === 'ExportDefaultDeclaration';
  const isDeclared = marked.type === 'FunctionDeclaration' || isDefaultExport;
  const [binding] = isDeclared || user.type === 'VariableDeclarator' ? component.bindings : [];
  if (!binding) return output.wrap(marked.span, `${output.helper('mark')}(`, `, ${text})${isDefaultExport ? ';' : ''}`);

  // An assignment, not a call, so that the function keeps its name and an unused one can be dropped from the bundle.
  const statement = isDeclared ? marked : (source.parentOf(user) as Located);
  if (binding.isReassigned || source.parentOf(statement)!.type.startsWith('For')) return;
  const separator = isDeclared || source.text[statement.span.end - 1] === ';' ? '' : ';';
  output.insert(statement.span.end, `${separator} ${binding.identifier.value}.$$blocks = ${text};`);
}

export function emitComponent(file: File, output: Output, plan: ComponentPlan, module: string | undefined): void {
  const budget = plan.smallIslands.length ? output.uniqueName('hasBudget') : undefined;
  for (const region of plan.regions) {
    const needs = hoistNeeds(file, output, { calls: region.calls, passes: region.passes });
    const conditions = [plan.smallIslands.includes(region) && budget, needs].filter(Boolean);
    emitRegion(file, output, region, conditions.join(' && ') || undefined);
  }
  for (const { list, calls } of plan.forIslands) {
    const needs = hoistNeeds(file, output, { calls, passes: [] });
    const { name, typeArguments } = list.node.opening;
    output.insert((typeArguments ?? (name as Located)).span.end, needs ? ` $$island={${needs}}` : ' $$island');
  }
  const directive = avoidsReactCompiler(plan) ? " 'use no memo';" : '';
  const statement = budget ? ` const ${budget} = ${output.helper('useIslandBudget')}();` : '';
  if (directive || statement) emitOpening(output, plan.component, directive, statement);
  if (plan.mark) emitMark(file, output, plan.component, plan.mark, module);
}
