// Finds out whether code may call a hook, whatever the name of what it calls.
import { isFunction, opensScope, unwrap, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import * as builtIns from './built-ins.ts';
import { type Callee, callbackOf } from './callees.ts';
import { isListedAs } from './packages.ts';
import type { Prover } from './prover.ts';
import type { Summary } from './summary.ts';

type Hooks = Summary['hooks'];

const HOOKLESS_GLOBALS = [builtIns.GLOBAL_GIVING_PRIMITIVE, builtIns.GLOBAL_GIVING_OBJECT, builtIns.IMPURE_GLOBAL];

function hooksOfCallee(prover: Prover, callee: Callee): Hooks {
  switch (callee.kind) {
    case 'react':
      return callee.name.startsWith('use') ? 'some' : 'none';
    case 'function':
      return prover.summaryOf(callee.file, callee.fn).hooks;
    case 'package':
      return callee.isPure || isListedAs('rendersArgument', callee.used) ? 'none' : 'unknown';
    case 'global':
      return HOOKLESS_GLOBALS.some((names) => names.test(callee.name)) ? 'none' : 'unknown';
    case 'method':
      return builtIns.isPureMethod(callee.name) || builtIns.CHANGING_METHODS.has(callee.name) ? 'none' : 'unknown';
    default:
      return 'unknown';
  }
}

/** A function that the code only makes does not count: to run now, it must be called, and that call does. */
export function hooksIn(prover: Prover, file: File, code: Node): Hooks {
  const found = new Set<Hooks>();
  walk(code, (node) => {
    if (node !== code && opensScope(node)) return false;
    if (node.type === 'TaggedTemplateExpression') found.add('unknown');
    if (node.type === 'NewExpression' && prover.calleeOf(file, node).kind !== 'global') found.add('unknown');
    if (node.type !== 'CallExpression') return true;
    const callee = prover.calleeOf(file, node);
    const callback = callbackOf(callee, node);
    found.add(hooksOfCallee(prover, callee));
    if (callback && !prover.isPrimitive(file, callback))
      found.add(hooksOfCallee(prover, prover.calleeOf(file, { callee: callback })));
    return true;
  });
  return found.has('some') ? 'some' : found.has('unknown') ? 'unknown' : 'none';
}

const BRANCHES = /^(ConditionalExpression|OptionalChainingExpression|(If|Switch|Try|For\w*|\w*While)Statement)$/;
const isBranching = (node: Node): boolean =>
  BRANCHES.test(node.type) || ('operator' in node && /^(&&|\|\||\?\?)/.test(node.operator));

/**
 * Whether one more hook, where the function returns, is safe. React lets a component go from no hooks to some, and
 * back. With one of ours, that would throw.
 */
export function canTakeHook(prover: Prover, file: File, fn: FunctionNode): boolean {
  if (fn.type === 'ClassMethod' || !fn.body) return false;
  let returnCount = 0;
  let isAlwaysHooked = false;
  walk(fn.body, (node) => {
    if (node.type === 'ReturnStatement') returnCount++;
    return !opensScope(node);
  });
  walk(fn.body, (node) => {
    const callee = node.type === 'CallExpression' ? prover.calleeOf(file, node) : undefined;
    // `use` and `useContext` take no place in React's list of hooks.
    isAlwaysHooked ||= callee?.kind === 'react' && /^use(?!Context|DebugValue)./.test(callee.name);
    return !isFunction(unwrap(node)) && !isBranching(node);
  });
  const returnsAtItsEnd =
    fn.body.type !== 'FunctionBody' ||
    (returnCount === 1 && fn.body.stmts.some(({ type }) => type === 'ReturnStatement'));
  return returnsAtItsEnd && (isAlwaysHooked || hooksIn(prover, file, fn) === 'none');
}
