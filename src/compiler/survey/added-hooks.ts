// Where the compiler may add a hook of its own.
import { bodyOf, isFunction, walk } from '../source/ast.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import type { Analysis } from './analysis.ts';
import { type Component, isExposed } from './components.ts';

const BRANCHES = /^(ConditionalExpression|OptionalChainingExpression|(If|Switch|Try|For\w*|\w*While)Statement)$/;

const isBranching = (node: Node): boolean =>
  BRANCHES.test(node.type) || (node.type === 'BinaryExpression' && /^(&&|\|\||\?\?)$/.test(node.operator));

/** React lets a component go from no hooks to some, and back. With one of ours, that would throw. */
function mayLeaveOutHooks({ usesHooks }: Analysis, fn: FunctionNode): boolean {
  let found = false;
  walk(bodyOf(fn)!, (node) => {
    if (!isBranching(node)) return !isFunction(node);
    found ||= usesHooks(node);
    return false;
  });
  return found;
}

/** A hook is safe in a component that has hooks already, or that no code can call as a function. */
export function canTakeHook(analysis: Analysis, component: Component): boolean {
  const { file, usesHooks } = analysis;
  return usesHooks(component.fn) ? !mayLeaveOutHooks(analysis, component.fn) : !isExposed(file, component);
}

export function returnsOnlyAtItsEnd(fn: FunctionNode): boolean {
  const body = bodyOf(fn)!;
  if (body.type !== 'FunctionBody') return true;
  let count = 0;
  walk(body, (node) => {
    if (node.type === 'ReturnStatement') count++;
    return !isFunction(node);
  });
  return count === 1 && body.stmts.some(({ type }) => type === 'ReturnStatement');
}
