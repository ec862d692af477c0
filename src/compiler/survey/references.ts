// Lists the components that some code renders.
import { isHandlerName } from '../../rules/names.ts';
import { isReacts } from '../source/api.ts';
import { contains, walk } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { hostTagOf, nameOf } from '../source/jsx.ts';
import type { JSXElement, Node } from '../source/syntax.ts';
import { type Content, isFor, partsOf } from '../source/content.ts';

/** JSX in an event handler is rendered elsewhere. */
export function componentElementsIn(file: File, code: Node): JSXElement[] {
  const elements: JSXElement[] = [];
  walk(code, (node) => {
    if (node.type === 'JSXAttribute') return !isHandlerName(nameOf(node));
    if (node.type !== 'JSXElement' || hostTagOf(node) || isFor(file, node)) return true;
    if (!isReacts(file.bindings, node.opening.name, 'Fragment')) elements.push(node);
    return true;
  });
  return elements;
}

/** Content can reach outside its own source text, through a constant. */
export function componentElementsOf(file: File, contents: Content[], outer?: Node): JSXElement[] {
  return contents.flatMap((content) => {
    if (content.kind === 'text') return [];
    const isCovered = outer && contains(outer, content.node);
    const inside = componentElementsOf(file, partsOf(content), isCovered ? outer : content.node);
    return isCovered ? inside : [...componentElementsIn(file, content.node), ...inside];
  });
}
