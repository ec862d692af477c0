// Finds the uses of one prop in a component, however its props are taken apart.
import { isHandlerName } from '../../rules/names.ts';
import { keyNameOf, memberNameOf, parametersOf, unwrap, usesArguments } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import type { FunctionNode, Node, NodeOf } from '../source/syntax.ts';
import { ANY_EVENT } from './summary.ts';
import { type Use, usesOf, usesOfPattern } from './uses.ts';

const matches = (prop: string, key: string): boolean => (prop === ANY_EVENT ? isHandlerName(key) : key === prop);

function takenBy(file: File, pattern: NodeOf<'ObjectPattern'>, prop: string): Use[] {
  const uses: Use[] = [];
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') {
      const isTaken = pattern.properties.some((each) => 'key' in each && keyNameOf(each.key) === prop);
      if (!isTaken) uses.push(...inProps(file, usesOfPattern(file, property.argument), prop));
      continue;
    }
    const key = keyNameOf(property.key);
    if (key === undefined) uses.push({ kind: 'escapes', at: property });
    else if (matches(prop, key)) uses.push(...usesOfPattern(file, property));
  }
  return uses;
}

/** From the uses of an object that holds the prop. */
function inProps(file: File, uses: Use[], prop: string): Use[] {
  return uses.flatMap((use): Use[] => {
    const { at } = use;
    if (use.kind === 'tested') return [];
    if (use.kind === 'props') return [{ ...use, kind: 'attribute', name: prop }];
    if (use.kind === 'destructured' && use.pattern.type === 'ObjectPattern') return takenBy(file, use.pattern, prop);
    if ((use.kind !== 'member' && use.kind !== 'method') || use.name === undefined) return [{ kind: 'escapes', at }];
    if (!matches(prop, use.name)) return [];
    return use.kind === 'member' ? usesOf(file, use.member) : [{ kind: 'called', call: use.call, at }];
  });
}

export function usesOfProp(file: File, fn: FunctionNode, prop: string): Use[] {
  if (usesArguments(fn)) return [{ kind: 'escapes', at: fn }];
  const [props, ref] = parametersOf(fn);
  const asRef = prop === 'ref' && ref ? usesOfPattern(file, ref) : [];
  return props ? [...inProps(file, usesOfPattern(file, props), prop), ...asRef] : [];
}

/** The pattern that declares a variable, if it is one of the props' own. */
function patternOf(file: File, fn: FunctionNode, { identifier, isReassigned }: Binding): Node | undefined {
  const property = file.source.parentOf(identifier)!;
  const pattern = file.source.parentOf(property);
  if (isReassigned || pattern?.type !== 'ObjectPattern') return undefined;
  const holder = file.source.parentOf(pattern)!;
  const isOfProps =
    holder.type === 'VariableDeclarator'
      ? !!holder.init && holdsProps(file, fn, holder.init)
      : isFirstParameter(fn, pattern);
  return isOfProps ? property : undefined;
}

function isFirstParameter(fn: FunctionNode, pattern: Node): boolean {
  const [first] = parametersOf(fn);
  return first === pattern || (first?.type === 'AssignmentPattern' && first.left === pattern);
}

/** Whether an expression is the props, or the rest of them. */
export function holdsProps(file: File, fn: FunctionNode, expression: Node): boolean {
  const binding = file.bindings.of(unwrap(expression));
  if (!binding || binding.isReassigned) return false;
  return isFirstParameter(fn, binding.identifier) || patternOf(file, fn, binding)?.type === 'RestElement';
}

/** The prop that an expression reads, provided that it is falsy whenever that prop is. */
export function propReadBy(file: File, fn: FunctionNode, expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') return holdsProps(file, fn, node.object) ? memberNameOf(node) : undefined;
  const binding = file.bindings.of(node);
  const property = binding && patternOf(file, fn, binding);
  if (property?.type === 'KeyValuePatternProperty') return keyNameOf(property.key);
  if (property?.type !== 'AssignmentPatternProperty') return undefined;
  const isOffByDefault = !property.value || (property.value.type === 'BooleanLiteral' && !property.value.value);
  return isOffByDefault ? property.key.value : undefined;
}

/** Whether a spread of the props may hold that prop, which an earlier pattern may have taken out. */
export function maySpread(file: File, fn: FunctionNode, spread: Node, prop: string): boolean {
  const binding = file.bindings.of(unwrap(spread));
  const rest = binding && patternOf(file, fn, binding);
  const pattern = rest && file.source.parentOf(rest);
  if (pattern?.type !== 'ObjectPattern' || rest!.type !== 'RestElement') return true;
  return !pattern.properties.some((each) => 'key' in each && keyNameOf(each.key) === prop);
}
