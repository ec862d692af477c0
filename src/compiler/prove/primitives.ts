// Proves that an expression gives a primitive, which nothing can change.
import { isFunction, isSuspending, returnsOf, rootOf, unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, FunctionNode, Node } from '../source/syntax.ts';
import { CONSTANT_GLOBAL, GLOBAL_GIVING_PRIMITIVE, METHODS_GIVING_PRIMITIVE } from './built-ins.ts';
import { globalNameOf, isReactCall } from './callees.ts';
import { isListedAs } from './packages.ts';
import type { Prover } from './prover.ts';

const ALWAYS_PRIMITIVE = /^((String|Numeric|Boolean|Null|BigInt|Template)Literal|(Unary|Update)Expression)$/;

export const returnsPrimitive = (prover: Prover, file: File, fn: FunctionNode): boolean =>
  !isSuspending(fn) && returnsOf(fn).every((returned) => prover.isPrimitive(file, returned));

function givesPrimitive(prover: Prover, file: File, call: CallExpression): boolean {
  const callee = prover.calleeOf(file, call);
  const first = call.arguments[0] && unwrap(call.arguments[0].expression);
  if (isReactCall(callee, 'useMemo')) return !!first && isFunction(first) && returnsPrimitive(prover, file, first);
  switch (callee.kind) {
    case 'global':
      return GLOBAL_GIVING_PRIMITIVE.test(callee.name);
    case 'react':
      return /^(useId|isValidElement|Children\.count)$/.test(callee.name);
    case 'package': {
      // A factory itself gives a function.
      const isFactory =
        isListedAs('pureFactories', callee.used) && prover.definitions.of(file, call.callee)?.kind === 'package';
      return !isFactory && isListedAs('givesPrimitive', callee.used);
    }
    case 'function':
      return returnsPrimitive(prover, callee.file, callee.fn) && !prover.summaryOf(callee.file, callee.fn).impurity;
    case 'method':
      return isBuiltInReceiver(prover, file, callee.receiver) && METHODS_GIVING_PRIMITIVE.has(callee.name);
    default:
      return false;
  }
}

/** Among a function's own values, the proof of purity sees to it that all are built-in. */
function isBuiltInReceiver(prover: Prover, file: File, receiver: Node): boolean {
  const root = rootOf(receiver);
  if (root.type === 'ArrayExpression' || prover.isPrimitive(file, receiver)) return true;
  if (!file.bindings.of(root)?.isTopLevel) return prover.isInFunction(file, root) && !globalNameOf(file, root);
  const constant = prover.definitions.of(file, root);
  return constant?.kind === 'written' && !prover.doubtAboutData(constant);
}

export function provePrimitive(prover: Prover, file: File, expression: Node): boolean {
  const node = unwrap(expression);
  const holds = (inner: Node): boolean => prover.isPrimitive(file, inner);
  if (node.type === 'ConditionalExpression') return holds(node.consequent) && holds(node.alternate);
  if (node.type === 'BinaryExpression') {
    if (node.operator === '&&') return holds(node.right);
    return (node.operator !== '||' && node.operator !== '??') || (holds(node.left) && holds(node.right));
  }
  if (node.type === 'CallExpression') return givesPrimitive(prover, file, node);
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return ALWAYS_PRIMITIVE.test(node.type);
  if (CONSTANT_GLOBAL.test(globalNameOf(file, node) ?? '')) return true;
  const found = prover.definitions.of(file, node);
  return found?.kind === 'written' && found.node !== node && prover.isPrimitive(found.file, found.node);
}
