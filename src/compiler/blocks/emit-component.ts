// Writes one component's plan into the source.
import type { Output } from '../output/output.ts';
import { wrapperOf } from '../source/api.ts';
import { bodyOf, parametersOf } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import type { Component } from '../survey/components.ts';
import type { Region } from './choose-islands.ts';
import { emitPureCalls } from './emit-pure-calls.ts';
import { emitRegion } from './emit-region.ts';
import { avoidsReactCompiler, type ComponentPlan } from './plan-blocks.ts';

/** Up to its first `block()`, whose options may make another component of it. */
function notedExpression({ bindings }: File, { fn }: Component): Node {
  let noted: Node = fn;
  for (;;) {
    const { user } = bindings.userOf(noted);
    if (user.type !== 'CallExpression' || (wrapperOf(bindings, user) ?? 'block') === 'block') return noted;
    noted = user;
  }
}

/** Gives the component `text`, an `EngineNote`. */
function emitNote(file: File, output: Output, component: Component, text: string): void {
  const { source, bindings } = file;
  const noted = notedExpression(file, component);
  const { user } = bindings.userOf(noted);
  const isDefaultExport = user.type === 'ExportDefaultDeclaration';
  const isDeclared = noted.type === 'FunctionDeclaration' || isDefaultExport;
  const [binding] = isDeclared || user.type === 'VariableDeclarator' ? component.bindings : [];
  if (!binding)
    return output.wrap(noted.span, `${output.helper('withNote')}(`, `, ${text})${isDefaultExport ? ';' : ''}`);

  // A statement of its own, so that the function keeps its name.
  const statement = isDeclared ? noted : source.parentOf(user)!;
  if (binding.isReassigned || source.parentOf(statement)!.type.startsWith('For')) return;
  const separator = isDeclared || source.text[statement.span.end - 1] === ';' ? '' : ';';
  output.insert(statement.span.end, `${separator} ${output.helper('withNote')}(${binding.identifier.value}, ${text});`);
}

function emitBlocks(file: File, output: Output, plan: ComponentPlan, regions: Region[], guard?: string): void {
  for (const region of regions) emitRegion(file, output, region, plan.pureCalls, region.isIsland ? guard : undefined);
  for (const { list } of plan.forIslands) {
    const { name, typeArguments } = list.node.opening;
    output.insert((typeArguments ?? name).span.end, ' $$island');
  }
}

/** Its name is not a component's, so React Compiler adds no hook to it. */
function hoistCopy(file: File, output: Output, plan: ComponentPlan, regions: Region[], statement = ''): string {
  const { fn } = plan.component;
  const body = bodyOf(fn)!;
  const text = output.copy(body.span, () => emitBlocks(file, output, plan, regions));
  const parameters = parametersOf(fn)
    .map((parameter) => file.source.textOf(parameter))
    .join(', ');
  const rest = body.type === 'FunctionBody' ? text.slice(1) : ` return ${text}; }`;
  return output.hoistDeclaration('forEngine', parameters, `{ ${statement}${rest}`);
}

/** `module` names the file's `ModuleVersion`, in development. */
export function emitComponent(file: File, output: Output, plan: ComponentPlan, module: string | undefined): void {
  const { component, regions, copy, pureCalls, guard } = plan;
  const statement = pureCalls.length ? emitPureCalls(output, pureCalls) : undefined;
  const note = [
    copy && `render: ${hoistCopy(file, output, plan, copy, statement)}`,
    plan.calls && module && `module: ${module}`,
  ].filter(Boolean);
  emitBlocks(file, output, plan, regions, guard && output.heads.addGuard(guard));
  if (avoidsReactCompiler(plan)) output.heads.addDirective(component.fn, 'use no memo');
  if (statement && (regions.length || !copy)) output.heads.addStatement(component.fn, statement);
  if (note.length) emitNote(file, output, component, `{ ${note.join(', ')} }`);
}
