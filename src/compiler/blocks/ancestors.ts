// Marks what would miss the fibers of a block below or beside it. That block may be in any file, so every file is marked.
import { asArgument } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { isReacts } from '../source/api.ts';
import { isFunction, lastNameOf, parametersOf } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { findAttribute, keptChildren, nameOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, JSXElement, Node } from '../source/syntax.ts';
import { resolve } from '../survey/components.ts';

const ENTER_OR_LEAVE = /^on(Mouse|Pointer)(Enter|Leave)$/;
const SHOWS_NO_TARGET = /^(currentTarget|\w+[XY]|\w+Key|buttons?|pointer\w+|preventDefault|stopPropagation|type)$/;

function isOnlyChild(file: File, element: JSXElement): boolean {
  const parent = ancestorsOf(file, element).find(
    (outer) => isFunction(outer) || /^JSX(Element|Fragment)$/.test(outer.type),
  );
  const hasSiblings = !!parent && 'children' in parent && keptChildren(parent).length > 1;
  return !hasSiblings && !findAttribute(element, 'key');
}

function markFragmentRefs(file: File, output: Output): void {
  for (const element of file.source.all('JSXElement')) {
    const attribute = findAttribute(element, 'ref');
    const ref = attribute && valueOf(attribute);
    if (!ref || !isReacts(file.bindings, element.opening.name, 'Fragment')) continue;
    asArgument(output, ref);
    output.wrap(ref.span, `${output.helper('markRef')}(`, `, ${isOnlyChild(file, element)})`);
  }
}

function ignoresTargets({ source, bindings }: File, fn: FunctionNode): boolean {
  const isHarmless = (reference: Node): boolean => {
    const { user, used } = bindings.userOf(reference);
    return user.type === 'MemberExpression' && user.object === used && SHOWS_NO_TARGET.test(lastNameOf(user) ?? '');
  };
  return (
    !source.textOf(fn).includes('arguments') &&
    parametersOf(fn).every((parameter) => bindings.of(parameter)?.references.every(isHarmless))
  );
}

function wrapEnterAndLeaveHandlers(file: File, output: Output): void {
  function wrap(handler: Node | undefined, label = ''): void {
    const end = handler && resolve(file, handler).end;
    if (!end || /^(JSX|String)/.test(end.type) || (isFunction(end) && ignoresTargets(file, end))) return;
    asArgument(output, handler);
    output.wrap(handler.span, `${label}${output.helper('withInnerTargets')}(`, ')');
  }
  for (const attribute of file.source.all('JSXAttribute')) {
    if (ENTER_OR_LEAVE.test(nameOf(attribute))) wrap(valueOf(attribute));
  }
  // Props that are spread later on.
  for (const property of file.source.all('ObjectExpression').flatMap(({ properties }) => properties)) {
    if (property.type === 'Identifier' && ENTER_OR_LEAVE.test(property.value)) wrap(property, `${property.value}: `);
    if (property.type === 'KeyValueProperty' && ENTER_OR_LEAVE.test(lastNameOf(property.key) ?? ''))
      wrap(property.value);
  }
}

/** Call it before any other edit. */
export function markAncestors(file: File, output: Output): void {
  if (!file.source.program.body.some(({ type }) => /^(Import|Export)/.test(type))) return;
  markFragmentRefs(file, output);
  wrapEnterAndLeaveHandlers(file, output);
}
