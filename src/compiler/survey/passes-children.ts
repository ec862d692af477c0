// Proves that a component never looks at its children, so that they may be an island instead of the written element.
import { lastNameOf, parametersOf, returnsOf, unwrap, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import { hostTagOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';

/** These turn their children into a string. */
const READS_CHILDREN = /^(option|script|style|textarea|title)$/;

/** The components that the children end up in, or undefined if anything else is done with them. */
export function findChildrenReceivers({ source, bindings }: File, fn: FunctionNode): JSXElement[] | undefined {
  const [returned, ...otherReturns] = returnsOf(fn);
  const [parameter] = parametersOf(fn);
  if (!returned || otherReturns.length || !parameter) return undefined;
  const root = unwrap(returned);
  const receivers: JSXElement[] = [];
  let placements = 0;

  function isPlacedIn(element: Node): boolean {
    if (element.type === 'JSXElement') {
      const tag = hostTagOf(element);
      if (!tag) receivers.push(element);
      else if (READS_CHILDREN.test(tag)) return false;
    } else if (element.type !== 'JSXFragment') {
      return false;
    }
    return element === root || isPlacedIn(source.parentOf(element)!);
  }

  function isOnlyRendered(children: Node): boolean {
    const { user } = bindings.userOf(children);
    placements++;
    return user.type === 'JSXExpressionContainer' && isPlacedIn(source.parentOf(user)!);
  }

  function isOnlyForwarded(props: Node): boolean {
    const { user, used } = bindings.userOf(props);
    if (user.type === 'MemberExpression' && user.object === used) {
      const name = lastNameOf(user);
      return name === 'children' ? isOnlyRendered(user) : name !== undefined;
    }
    const opening = source.parentOf(user)!;
    placements++;
    return (
      user.type === 'SpreadElement' && opening.type === 'JSXOpeningElement' && isPlacedIn(source.parentOf(opening)!)
    );
  }

  const holds = (binding: Binding | undefined, check: (reference: Node) => boolean): boolean =>
    !!binding && binding.references.every(check);

  function isSafe(): boolean {
    if (parameter.type !== 'ObjectPattern') return holds(bindings.of(parameter), isOnlyForwarded);
    for (const property of parameter.properties) {
      if (property.type === 'RestElement') return holds(bindings.of(property.argument), isOnlyForwarded);
      const name = lastNameOf(property.key);
      if (name === undefined) return false;
      if (name !== 'children') continue;
      return holds(
        bindings.of(property.type === 'KeyValuePatternProperty' ? property.value : property.key),
        isOnlyRendered,
      );
    }
    return false;
  }

  let readsArguments = false;
  walk(fn, (node) => void (readsArguments ||= node.type === 'Identifier' && node.value === 'arguments'));
  return isSafe() && placements && !readsArguments ? receivers : undefined;
}
