// A closure that only serves as an event handler does not run during a render, so it need not be pure. But when its
// component is skipped it outlives that render, and the handlers that it was given always call the newest ones.
import { isHandlerName } from '../../rules/names.ts';
import { isReacts } from '../source/api.ts';
import { contains, isFunction, lastNameOf, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import { nameOf } from '../source/jsx.ts';
import { mutationsOf } from '../source/mutations.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';

export function isOnlyAHandler(file: File, value: Node, seen = new Set<Node>()): boolean {
  const { source, bindings } = file;
  if (seen.has(value)) return false;
  seen.add(value);
  const areAllHandlers = (name: Node): boolean =>
    !!bindings.of(name)?.references.every((reference) => isOnlyAHandler(file, reference, seen));
  if (value.type === 'FunctionDeclaration')
    return !bindings.of(value.identifier)?.isTopLevel && areAllHandlers(value.identifier);
  const { user, used } = bindings.userOf(value);
  switch (user.type) {
    case 'JSXExpressionContainer': {
      const attribute = source.parentOf(user)!;
      return attribute.type === 'JSXAttribute' && isHandlerName(nameOf(attribute));
    }
    case 'ConditionalExpression':
    case 'BinaryExpression':
      return isOnlyAHandler(file, user, seen);
    case 'VariableDeclarator':
      return !bindings.of(user.id)?.isTopLevel && areAllHandlers(user.id);
    case 'CallExpression': {
      const isCallback = isReacts(bindings, user.callee, 'useCallback') && user.callee !== used;
      return isCallback && isOnlyAHandler(file, user, seen);
    }
    default:
      return false;
  }
}

function isStateSetter({ bindings }: File, { declarations: [declarator], identifier }: Binding): boolean {
  if (declarator.type !== 'VariableDeclarator' || declarator.init?.type !== 'CallExpression') return false;
  const isSecond = declarator.id.type === 'ArrayPattern' && declarator.id.elements[1] === identifier;
  return isSecond && isReacts(bindings, declarator.init.callee, 'useState');
}

/** What the handler takes from `component`'s render and would find changed: kept for later, or written to. */
export function findLateUse(file: File, handler: FunctionNode, component: Node): Node | undefined {
  const { bindings } = file;
  let found: Node | undefined;

  function search(code: Node, isLater: boolean): void {
    walk(code, (node) => {
      if (node !== code && isFunction(node)) return (search(node, true), false);
      const binding = bindings.of(node);
      if (!binding || !contains(component, binding.identifier) || contains(handler, binding.identifier)) return true;
      const { user } = bindings.userOf(node);
      const value = user.type === 'MemberExpression' && isHandlerName(lastNameOf(user) ?? '') ? user : node;
      const use = bindings.userOf(value);
      const isHandedOn =
        /^(Call|Assignment)Expression$/.test(use.user.type) && (use.user as { callee?: Node }).callee !== use.used;
      const isKept = isLater ? !isStateSetter(file, binding) : isHandedOn && isHandlerName(lastNameOf(value) ?? '');
      const isFresh = /^(Array|Object|New)Expression$/.test(binding.value?.type ?? '');
      if (isKept || binding.isReassigned || (isFresh && mutationsOf(binding, file).length)) found ??= node;
      return true;
    });
  }

  search(handler, 'async' in handler && handler.async);
  return found;
}
