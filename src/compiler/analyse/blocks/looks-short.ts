// Guesses whether a list of unknown length is a handful of labels, as most lists of plain markup in real apps are.
// Such a list is shared instead, which spares its page the engine.
import { isFunction, lastNameOf, type Node, unwrap, walk } from '../../source/ast.ts';
import type { File } from '../../source/file.ts';
import { findAttribute, valueOf } from '../../source/jsx.ts';
import type { List } from '../content.ts';
import { isHookName, isIdentifierName, isLongListName } from '../guesses.ts';

const MAX_DEPTH = 4;

function isKeyedById({ rows = [] }: List): boolean {
  let found = false;
  for (const row of rows) {
    const key = 'hasKey' in row && row.node.type === 'JSXElement' ? findAttribute(row.node, 'key') : undefined;
    const value = key && valueOf(key);
    if (value) walk(value, (node) => void (found ||= node.type === 'Identifier' && isIdentifierName(node.value)));
  }
  return found;
}

/** State and fetched data come from hooks. Local variables are followed to what they were made from. */
function mayBeData(file: File, source: Node, depth = 0): boolean {
  let found = false;
  walk(source, (node) => {
    if (node.type === 'CallExpression') found ||= isHookName(lastNameOf(node.callee as Node) ?? '');
    if (node.type === 'Identifier') {
      const binding = file.bindings.of(node);
      const [declaration] = binding && !binding.isTopLevel ? binding.declarations : [];
      const origin = declaration?.type === 'VariableDeclarator' && depth < MAX_DEPTH ? declaration.init : undefined;
      found ||= isLongListName(node.value) || (!!origin && mayBeData(file, origin, depth + 1));
    }
    return !found && !isFunction(node);
  });
  return found;
}

export function looksShort(file: File, list: List): boolean {
  if (list.node.type !== 'CallExpression' || isKeyedById(list)) return false;
  // A range whose length is a variable is a grid or a ruler.
  return file.source.textOf(unwrap(list.node.callee as Node)) !== 'Array.from' && !mayBeData(file, list.node);
}
