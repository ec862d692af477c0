// Decides whether the object in a top-level variable is the same in every render.
import { isFunction, isTransparent, lastNameOf, parametersOf } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import { mutationsOf } from '../source/mutations.ts';
import type { Node } from '../source/syntax.ts';
import { STYLE_PROP } from './built-ins.ts';
import { classNames } from './catalogue/class-names.ts';
import type { Definitions, Written } from './definitions.ts';
import { isListedAs } from './packages.ts';

const ONLY_READS = /^(Object\.(entries|hasOwn|keys|values)|Array\.from|JSON\.stringify|cva|tv)$/;

/** Other files cannot be searched for writes, so the declaration must forbid them. */
function isDeclaredReadOnly({ source }: File, value: Node, binding: Binding | undefined): boolean {
  if (value.type === 'CallExpression' && source.textOf(value.callee) === 'Object.freeze') return true;
  for (let node = source.parentOf(value)!; isTransparent(node); node = source.parentOf(node)!) {
    if (node.type === 'TsConstAssertion') return true;
  }
  const { typeAnnotation } = (binding?.identifier ?? {}) as { typeAnnotation?: Node };
  return !!typeAnnotation && /^:\s*(Readonly|readonly\b)/.test(source.textOf(typeAnnotation));
}

export function isExported({ source }: File, { declarations: [declarator] }: Binding): boolean {
  return source.parentOf(source.parentOf(declarator)!)?.type === 'ExportDeclaration';
}

/** A library's helper such as `clsx`, or the app's `cn(...inputs)`, which hands all that it gets to one. */
function joinsClassNames(definitions: Definitions, file: File, callee: Node, mayBeOwn = true): boolean {
  const helper = definitions.of(file, callee);
  if (helper?.kind === 'package')
    return isListedAs('pure', helper) && classNames.some(({ modules }) => modules.includes(helper.specifier));
  if (!mayBeOwn || helper?.kind !== 'written' || !isFunction(helper.node)) return false;
  const { bindings } = helper.file;
  const [inputs] = parametersOf(helper.node);
  const isJoined = (reference: Node): boolean => {
    const { user, used } = bindings.userOf(reference);
    return (
      user.type === 'CallExpression' &&
      user.callee !== used &&
      joinsClassNames(definitions, helper.file, user.callee, false)
    );
  };
  return inputs?.type === 'RestElement' && !!bindings.of(inputs.argument)?.references.every(isJoined);
}

/** Whether the whole object goes to code that may keep it. */
function escapes(definitions: Definitions, file: File, reference: Node): boolean {
  const { source, bindings } = file;
  const { user, used } = bindings.userOf(reference);
  switch (user.type) {
    case 'MemberExpression':
    case 'JSXMemberExpression':
    case 'SpreadElement':
    case 'ForOfStatement':
    case 'ForInStatement':
      return false;
    case 'BinaryExpression':
      return user.operator !== 'in';
    case 'VariableDeclarator':
      return user.id.type === 'Identifier';
    case 'ArrayExpression':
      return !user.elements.some((element) => element?.expression === used && element.spread);
    case 'CallExpression':
      return (
        user.callee !== used &&
        !ONLY_READS.test(source.textOf(user.callee)) &&
        !joinsClassNames(definitions, file, user.callee)
      );
    case 'JSXExpressionContainer':
      return !STYLE_PROP.test(lastNameOf((source.parentOf(user) as { name?: Node }).name ?? user) ?? '');
    default:
      return true;
  }
}

export function staysUnchanged(definitions: Definitions, { file, node: value, binding }: Written): boolean {
  if (binding && mutationsOf(binding, file).length) return false;
  if (isDeclaredReadOnly(file, value, binding)) return true;
  return (
    !!binding &&
    !isExported(file, binding) &&
    !binding.references.some((reference) => escapes(definitions, file, reference))
  );
}
