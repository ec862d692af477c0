// Finds where a component may be called by code other than React, which must then get what the source returns.
import { wrapperOf } from '../source/api.ts';
import { isFunction, memberNameOf, unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';
import type { Prover } from './prover.ts';
import { areAmong } from './summary.ts';
import { type Use, usesOf } from './uses.ts';

/** Other files look only at the imports that have such a name. So to export a component under another is to hand it out. */
export const isWatchedName = (name: string): boolean => /^([A-Z]|default$)/.test(name);

function exportedNameOf({ bindings }: File, at: Node): string {
  const { user } = bindings.userOf(at);
  if (user.type === 'ExportSpecifier') return (user.exported ?? user.orig).value;
  return at.type === 'Identifier' && !user.type.startsWith('ExportDefault') ? at.value : 'default';
}

/** A call that names the component is not counted, as it is marked where it stands. */
export function handsOut(prover: Prover, file: File, use: Use): boolean {
  switch (use.kind) {
    case 'tag':
    case 'tested':
    case 'compared':
    case 'member':
    case 'written':
    case 'destructured':
      return false;
    case 'exported':
      return !isWatchedName(exportedNameOf(file, use.at));
    case 'called':
      return unwrap(use.call.callee) !== unwrap(use.at);
    case 'attribute':
      return (
        use.element.type !== 'JSXElement' ||
        !areAmong(
          new Set(prover.flowOf(file).fatesAtTag(use.element, use.name)),
          'tag',
          'tested',
          'compared',
          'memoised',
          'rivalled',
        )
      );
    case 'argument': {
      const callee = prover.calleeOf(file, use.call);
      const wrapper = wrapperOf(file.bindings, use.call);
      const isSame = wrapper === 'block' || (callee.kind === 'global' && callee.name === 'Object.assign');
      if (use.index === 0 && isSame) return isHandedOut(prover, file, use.call);
      return use.index > 0 || (!wrapper && !(callee.kind === 'react' && callee.name === 'createElement'));
    }
    default:
      return true;
  }
}

/** Whether the function in an expression goes to code that may call it. Other files answer for what they import. */
export function isHandedOut(prover: Prover, file: File, value: Node): boolean {
  return usesOf(file, value).some((use) => handsOut(prover, file, use));
}

/** The app's function that a name from another file stands for, if any. */
export function importedFunctionOf(
  prover: Prover,
  file: File,
  reference: Node,
): { file: File; fn: FunctionNode } | undefined {
  const { inner, wrappers } = prover.likelyDefinitions.unwrapped(file, reference);
  const isBare = wrappers.every(({ kind }) => kind === 'block');
  return isBare && inner?.kind === 'written' && isFunction(inner.node)
    ? { file: inner.file, fn: inner.node }
    : undefined;
}

/**
 * What to mark before a call that may be of an element's type: `element` in `element.type(props)`, `type` in
 * `type(props)`, and `element.type` in `element.type.render(props, ref)`.
 */
export function typeCalledBy(file: File, call: CallExpression): Node | undefined {
  const isType = (expression: Node, depth = 0): boolean => {
    const node = unwrap(expression);
    if (node.type === 'MemberExpression') return memberNameOf(node) === 'type';
    const binding = file.bindings.of(node);
    const property = binding && file.source.parentOf(binding.identifier);
    if (property && 'key' in property) return 'value' in property.key && property.key.value === 'type';
    return !!binding?.value && depth < 5 && isType(binding.value, depth + 1);
  };
  const callee = unwrap(call.callee);
  if (callee.type !== 'MemberExpression') return isType(callee) ? callee : undefined;
  const isOfType = /^(render|call|apply)$/.test(memberNameOf(callee) ?? '') && isType(callee.object);
  // A call around `a?.b` would end its short circuit.
  return (isOfType || isType(callee)) && callee.object.type !== 'OptionalChainingExpression'
    ? callee.object
    : undefined;
}
