// Checks the options of a hook that makes an element, such as Base UI's `useRender`, as JSX would be checked.
import { unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import type { Node } from '../source/syntax.ts';
import { FIELD_TAG } from './built-ins.ts';
import { type Definitions, findProperty, propertyNameOf } from './definitions.ts';
import { isListedAs } from './packages.ts';

/** False for a name that is no such hook. */
export function mayMakeUnsteadyElement(file: File, definitions: Definitions, reference: Node): boolean {
  const hook = definitions.of(file, reference);
  if (hook?.kind !== 'package' || !isListedAs('elementHooks', hook)) return false;
  const { user: call, used } = file.bindings.userOf(reference);
  const [first] = call.type === 'CallExpression' && call.callee === used ? call.arguments : [];
  const options = first && unwrap(first.expression);
  if (options?.type !== 'ObjectExpression' || file.source.textOf(options).includes('dangerouslySet')) return true;
  const hidesKeys = options.properties.some(
    (each) => each.type !== 'Identifier' && !('key' in each && propertyNameOf(each.key)),
  );
  const tag = findProperty(options, 'defaultTagName');
  return hidesKeys || (!!tag && (tag.type !== 'StringLiteral' || FIELD_TAG.test(tag.value)));
}
