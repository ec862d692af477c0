// Finds hooks, also behind other names in the same file. One hidden in another file is caught as the island renders.
import { lastNameOf, walk } from '../source/ast.ts';
import { type File, memoize } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import { isHookName } from './guesses.ts';

export function createHookFinder({ source, bindings }: File): (node: Node) => boolean {
  function isHook(node: Node): boolean {
    if (node.type === 'CallExpression') return isHookName(lastNameOf(node.callee) ?? '');
    if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false;
    return isHookName(bindings.importOf(node)?.name ?? '');
  }

  const usesHooks: (root: Node) => boolean = memoize(false, (root: Node) => {
    let found = false;
    walk(root, (node) => {
      const binding = bindings.of(node);
      // Rendering a component does not call its hooks.
      const isTag = binding && /^JSX(Opening|Closing|Member)/.test(source.parentOf(node)!.type);
      found ||=
        isHook(node) || (!isTag && !!binding?.value && isCallableValue(binding.value) && usesHooks(binding.value));
      return !found;
    });
    return found;
  });

  /** The result of a call, such as a parent's state, is data; a function or an object may hold a hook. */
  const isCallableValue = (value: Node): boolean => value.type !== 'CallExpression' || !isHook(value);

  return usesHooks;
}
