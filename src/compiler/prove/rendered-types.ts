// Proves that calls such as `flexRender(cell, props)` may render another function in place of the one that they are given.
// Nothing may read the element, and the function must not come to the same place by another way: React would keep its state.
import { choicesOf, isFunction, returnsOf, walk } from '../source/ast.ts';
import { type File, functionAround } from '../source/file.ts';
import { keptChildren, showsNothing } from '../source/jsx.ts';
import type { CallExpression, Node } from '../source/syntax.ts';
import { isReactCall } from './callees.ts';
import type { Prover } from './prover.ts';
import { goesOnlyTo } from './summary.ts';
import { tagsOf } from './tag-choices.ts';

/** By a tag from a variable, or by `createElement`. */
function rendersUnknownType(prover: Prover, file: File, code: Node): boolean {
  let found = false;
  walk(code, (node) => {
    if (node.type === 'JSXElement') found ||= tagsOf(file, node).some(({ kind }) => kind === 'unknown');
    if (node.type === 'CallExpression' && file.bindings.importOf(node.callee)?.from === 'react')
      found ||= isReactCall(prover.calleeOf(file, node), 'createElement');
    // A column's own function is rendered somewhere else.
    return !found && node.type !== 'KeyValueProperty';
  });
  return found;
}

/** What can take each other's place in a function. */
function rivalsIn(prover: Prover, file: File, fn: Node): Node[] {
  const returned = isFunction(fn) ? returnsOf(fn) : [];
  const rivals = returned.length > 1 ? returned : [];
  walk(fn, (node) => {
    const isChoice =
      node.type === 'ConditionalExpression' ||
      (node.type === 'BinaryExpression' && /^(\|\||\?\?)$/.test(node.operator));
    const value = node.type === 'AssignmentExpression' ? node.right : isChoice && node;
    if (value && prover.fatesOf(file, value).has('placed')) rivals.push(value);
  });
  return rivals;
}

/** For all such calls in a file at once, as any two of them may be each other's rival. */
export function canSwapTypes(prover: Prover, file: File, calls: CallExpression[]): boolean {
  function isKnown(content: Node): boolean {
    if (content.type === 'JSXExpressionContainer') return isKnown(content.expression);
    return choicesOf(content).every((choice) =>
      choice.type === 'JSXElement' || choice.type === 'JSXFragment'
        ? keptChildren(choice).every(isKnown)
        : choice.type === 'JSXText' ||
          showsNothing(choice) ||
          calls.includes(choice as CallExpression) ||
          prover.isPrimitive(file, choice),
    );
  }

  return calls.every((call) => {
    const fates = prover.fatesOf(file, call);
    const owner = prover.surroundings.ownerOf(file, call);
    if (!owner || !goesOnlyTo(fates, 'placed', 'slotted', 'deferred')) return false;
    return (
      !fates.has('rivalled') ||
      (!rendersUnknownType(prover, file, owner) && rivalsIn(prover, file, functionAround(file, call)!).every(isKnown))
    );
  });
}
