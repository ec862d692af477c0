// Guesses whether a list of unknown length is a handful of labels, as nearly all lists of plain markup in real apps are.
// Such a list is shared instead, which spares its page the engine. A long one that is shared is still faster than React,
// while a short one that is a block only adds to the download, so it takes a sign to call a list long.
import { isFunction, walk } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { findAttribute, valueOf } from '../source/jsx.ts';
import type { Node } from '../source/syntax.ts';
import { hasList, type List, rowFunctionOf } from '../source/content.ts';
import type { Analysis } from '../survey/analysis.ts';
import {
  isFieldOfRecord,
  isHookName,
  isIdentifierName,
  isLabelField,
  isListItemTag,
  isListName,
  isLongListName,
  isNamedShort,
  isTableRowTag,
} from '../survey/guesses.ts';

const MAX_DEPTH = 4;

function keysOf({ rows = [] }: List): Node[] {
  return rows.flatMap((row): Node | [] => {
    const key = 'hasKey' in row && row.node.type === 'JSXElement' ? findAttribute(row.node, 'key') : undefined;
    return (key && valueOf(key)) ?? [];
  });
}

function holdsId(key: Node): boolean {
  let found = false;
  walk(key, (node) => void (found ||= node.type === 'Identifier' && isIdentifierName(node.value)));
  return found;
}

/** The names in an expression, and in what its local variables were made from. */
function namesBehind(file: File, source: Node, depth = 0): string[] {
  const names: string[] = [];
  walk(source, (node) => {
    if (node.type === 'Identifier') {
      const binding = file.bindings.of(node);
      const [declaration] = binding && !binding.isTopLevel ? binding.declarations : [];
      const origin = declaration?.type === 'VariableDeclarator' && depth < MAX_DEPTH ? declaration.init : undefined;
      names.push(node.value, ...(origin ? namesBehind(file, origin, depth + 1) : []));
    }
    return !isFunction(node);
  });
  return names;
}

/** `isWhole` says that the list is all that its component returns, and so is written for any length. */
export function looksShort(file: File, list: List, isWhole: boolean): boolean {
  if (list.node.type !== 'CallExpression') return false;
  if (isNamedShort(list.node)) return true;
  const { rows = [] } = list;
  const tags = rows.map((row) => (row.kind === 'host' ? row.tag : row.kind === 'component' ? row.name : ''));
  const names = namesBehind(file, list.node);
  const keys = keysOf(list);
  if (keys.some(holdsId) || tags.some(isTableRowTag) || names.some(isLongListName)) return false;
  if (isFieldOfRecord(list.node) || keys.some((key) => key.type === 'MemberExpression' && isLabelField(key)))
    return true;
  // A range whose length is a variable is a few dots or stars, unless it is a grid or a list proper.
  const isRange = names.includes('Array');
  if (isRange && rows.some(hasList)) return false;
  // State and fetched data come from hooks.
  const mayBeData = isWhole || isRange || names.some((name) => isHookName(name) || isListName(name));
  return !(mayBeData && tags.some(isListItemTag));
}

/** Whether the node stands in a list's row, or in a component that this file renders there. */
export function isRepeated({ file, components }: Analysis, node: Node): boolean {
  const references = components.around(node)?.bindings.flatMap((binding) => binding.references) ?? [];
  return [node, ...references].some((each) => ancestorsOf(file, each).some((outer) => rowFunctionOf(file, outer)));
}
