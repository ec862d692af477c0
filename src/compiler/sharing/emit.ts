// Puts `shared(…)` around what a function returns.
import { emitFunctionHead, type FunctionHead } from '../output/function-head.ts';
import { asArgument, braceIfChild } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { isSelector, isTable, tableOf } from '../prove/proof.ts';
import { parametersOf, returnsOf } from '../source/ast.ts';
import { showsNothing } from '../source/jsx.ts';
import type { Source } from '../source/parse.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import { emitOutline } from './emit-outline.ts';
import type { SharedFunction } from './plan-sharing.ts';
import type { Popup } from './popups.ts';
import type { TypeNames } from './tag-kinds.ts';

function limitsText(output: Output, limits: readonly string[]): string {
  const props = limits.filter((limit) => !isSelector(limit) && !isTable(limit));
  const selector = limits.filter(isSelector).join();
  const tables = limits
    .filter(isTable)
    .map(tableOf)
    .map(({ name, from }) => (from ? output.importLast(name, from) : name));
  let text = `[${props.map((prop) => `'${prop}'`).join(', ')}]`;
  if (selector) text = `${output.helper('unlessShown')}('${selector}', ${text})`;
  return tables.length ? `${output.helper('unlessChanged')}([${tables.join(', ')}], ${text})` : text;
}

/** Returns the name of a `TypeList`, unless it would be empty. */
function hoistTypeList(output: Output, { steady, tables, passChildren }: TypeNames): string | undefined {
  const groups = new Map<string, string[]>();
  const add = (limits: string, type: string): unknown => groups.get(limits)?.push(type) ?? groups.set(limits, [type]);
  for (const { name, limits } of steady) add(limitsText(output, limits), name);
  for (const table of tables) add('[]', `...${output.helper('componentsIn')}(${table})`);
  for (const name of passChildren) add('null', name);
  const text = [...groups].map(([limits, types]) => `[${limits}, ${types.join(', ')}]`).join(', ');
  return text ? output.hoistOnce('types', `[${text}]`) : undefined;
}

/** Returns an expression with as many items as the function was given. */
function emitRestParameter({ text }: Source, output: Output, fn: FunctionNode): string {
  const name = output.uniqueName('rest');
  const [first] = parametersOf(fn) as (Node & { typeAnnotation?: Node })[];
  if (!first) {
    const from = (fn as { typeParameters?: Node }).typeParameters?.span.end ?? fn.span.start;
    output.insert(text.indexOf('(', from) + 1, `...${name}`);
    return name;
  }
  const end = Math.max(first.span.end, first.typeAnnotation?.span.end ?? 0);
  const hasParentheses = first.span.start > fn.span.start;
  output.wrap({ start: first.span.start, end }, hasParentheses ? '' : '(', `, ...${name}${hasParentheses ? '' : ')'}`);
  // No comma may follow a rest parameter.
  const comma = /^\s*,/.exec(text.slice(end, end + 200));
  if (comma) output.replace({ start: end + comma[0].length - 1, end: end + comma[0].length }, ' ');
  return `[0, ...${name}]`;
}

function emitPopup(source: Source, output: Output, { root, path }: Popup, args: string | undefined): void {
  const rest = [output.hoistFunction('popup', '', `[${path.join(', ')}]`), args].filter(Boolean);
  output.wrap(root.span, ` ${output.helper('setApart')}(`, `, ${rest.join(', ')})`);
  braceIfChild(source, output, root);
}

function emitSharing(
  source: Source,
  output: Output,
  { fn, when, argumentsFrom, takesHook, types, outlines = [], popups = [] }: SharedFunction,
): void {
  const args = argumentsFrom === 'rest' ? emitRestParameter(source, output, fn) : argumentsFrom;
  for (const outline of outlines) emitOutline(source, output, outline, args);
  for (const popup of popups) emitPopup(source, output, popup, args);
  const list = hoistTypeList(output, types);
  const rest = args ? `, ${list}, ${args}` : list ? `, ${list}` : '';
  const helper = when === 'by-caller' ? 'declareTypes' : takesHook ? 'useShared' : 'shared';
  for (const returned of returnsOf(fn)) {
    if (showsNothing(returned)) continue;
    asArgument(output, returned);
    // `return(<a />)` has no space to spare.
    output.wrap(returned.span, ` ${output.helper(helper)}(`, `${rest})`);
  }
}

export function emitSharedFunction(
  source: Source,
  output: Output,
  sharing: SharedFunction,
  head: FunctionHead = {},
): void {
  emitSharing(source, output, sharing);
  emitFunctionHead(source, output, sharing.fn, { ...head, needsArguments: sharing.argumentsFrom === 'arguments' });
}
