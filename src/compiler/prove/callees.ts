// Says what a call calls.
import { isFunction, memberNameOf, rootOf, unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';
import { callbackIndexOf } from './built-ins.ts';
import type { Definitions } from './definitions.ts';
import { isListedAs, type PackageExport } from './packages.ts';

export type Callee =
  /** With dots for members: `Math.max`, `Children.count`. */
  | { kind: 'global' | 'react'; name: string }
  /** An export, or the function that one of the catalogue's factories has made. */
  | { kind: 'package'; used: PackageExport; isPure: boolean }
  | { kind: 'function'; file: File; fn: FunctionNode }
  /** Of a value that is not known. */
  | { kind: 'method'; name: string; receiver: Node }
  | { kind: 'unknown' };

/** `Math.max`, for a name that nothing in the file declares. */
export function globalNameOf(file: File, expression: Node): string | undefined {
  const root = rootOf(expression);
  const isGlobal = root.type === 'MetaProperty' || (root.type === 'Identifier' && !file.bindings.of(root));
  return isGlobal ? file.source.textOf(unwrap(expression)) : undefined;
}

export function calleeOf(definitions: Definitions, file: File, expression: Node): Callee {
  const callee = unwrap(expression);
  const global = globalNameOf(file, callee);
  if (global && !global.includes('.env.')) return { kind: 'global', name: global };
  const found = definitions.of(file, callee);
  if (found?.kind === 'package') {
    if (found.specifier === 'react') return { kind: 'react', name: found.name };
    return { kind: 'package', used: found, isPure: isListedAs('pure', found) || isListedAs('pureFactories', found) };
  }
  if (found?.kind === 'written') {
    const { file: home, node } = found;
    if (isFunction(node)) return { kind: 'function', file: home, fn: node };
    const factory = node.type === 'CallExpression' ? definitions.of(home, node.callee) : undefined;
    if (factory?.kind === 'package' && isListedAs('pureFactories', factory))
      return { kind: 'package', used: factory, isPure: true };
  }
  const name = callee.type === 'MemberExpression' ? memberNameOf(callee) : undefined;
  return name && callee.type === 'MemberExpression'
    ? { kind: 'method', name, receiver: callee.object }
    : { kind: 'unknown' };
}

/** The argument that a built-in, such as `map`, calls before it returns. */
export function callbackOf(callee: Callee, call: CallExpression): Node | undefined {
  const index = callee.kind === 'method' || callee.kind === 'global' ? callbackIndexOf(callee.name) : undefined;
  return index === undefined ? undefined : call.arguments[index]?.expression;
}

export const isReactCall = (callee: Callee, name: string): boolean => callee.kind === 'react' && callee.name === name;
