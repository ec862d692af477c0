// Marks what would miss the fibers of a block below or beside it. That block may be in any file, so every file is marked.
import { asArgument } from '../output/holes.ts';
import type { Output } from '../output/output.ts';
import { isReacts } from '../source/api.ts';
import { isFunction, lastNameOf, parametersOf, unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { findAttribute, hasSpreadProps, nameOf, valueOf } from '../source/jsx.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import { resolve } from '../survey/components.ts';

const FIBERS_ENTRY = 'next-blocks/internal/fibers';
const VIEW_TRANSITION = /^(unstable_)?ViewTransition$/;
const ENTER_OR_LEAVE = /^on(Mouse|Pointer)(Enter|Leave)$/;
const SHOWS_NO_TARGET = /^(currentTarget|\w+[XY]|\w+Key|buttons?|pointer\w+|preventDefault|stopPropagation|type)$/;

/** However the file takes it from React, it gets ours instead. */
function replaceViewTransition(file: File, output: Output, ours: (name: string) => string): void {
  const { source, bindings } = file;
  for (const statement of source.all('ImportDeclaration', 'ExportNamedDeclaration')) {
    if (statement.source?.value !== 'react' || statement.typeOnly) continue;
    for (const specifier of statement.specifiers) {
      if ((specifier.type !== 'ImportSpecifier' && specifier.type !== 'ExportSpecifier') || specifier.isTypeOnly)
        continue;
      const isImport = specifier.type === 'ImportSpecifier';
      if (!VIEW_TRANSITION.test((isImport ? (specifier.imported ?? specifier.local) : specifier.orig).value)) continue;
      const { start, end } = specifier.span;
      const comma = /^(\s|\/\*[^]*?\*\/)*,/.exec(source.text.slice(end, statement.span.end))?.[0] ?? '';
      output.replace({ start, end: end + comma.length }, '');
      const written = source.textOf(specifier).replace(/\s+/g, ' ');
      output.declareFirst(`${isImport ? 'import' : 'export'} { ${written} } from '${FIBERS_ENTRY}'; `);
    }
  }
  for (const member of source.all('MemberExpression', 'JSXMemberExpression')) {
    if (isReacts(bindings, member, VIEW_TRANSITION)) output.replace(member.span, ours(lastNameOf(member)!));
  }
  for (const { id, init } of source.all('VariableDeclarator')) {
    const whole = init && bindings.of(unwrap(init))?.imported;
    if (id.type !== 'ObjectPattern' || whole?.from !== 'react') continue;
    const names = id.properties.flatMap((property) => ('key' in property && lastNameOf(property.key)) || []);
    const swaps = names.filter((name) => VIEW_TRANSITION.test(name)).map((name) => `${name}: ${ours(name)}`);
    if (swaps.length) output.wrap(init!.span, '{ ...', `, ${swaps.join(', ')} }`);
  }
}

function replaceFragmentsWithRefs({ source, bindings }: File, output: Output, ours: (name: string) => string): void {
  for (const element of source.all('JSXElement')) {
    const { opening, closing } = element;
    const mayHaveRef = findAttribute(element, 'ref') || hasSpreadProps(element);
    if (!mayHaveRef || !isReacts(bindings, opening.name, 'Fragment')) continue;
    for (const tag of closing ? [opening, closing] : [opening]) output.replace(tag.name.span, ours('Fragment'));
  }
  for (const call of source.all('CallExpression')) {
    const [type, props] = call.arguments.map(({ expression }) => expression);
    const isFragment =
      props && isReacts(bindings, call.callee, 'createElement') && isReacts(bindings, type, 'Fragment');
    if (isFragment && /\bref\b/.test(source.textOf(props))) output.replace(type.span, ours('Fragment'));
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
  const locals = new Map<string, string>();
  function ours(name: string): string {
    if (!locals.has(name)) {
      locals.set(name, output.uniqueName(name));
      output.declareFirst(`import { ${name} as ${locals.get(name)} } from '${FIBERS_ENTRY}'; `);
    }
    return locals.get(name)!;
  }
  replaceViewTransition(file, output, ours);
  replaceFragmentsWithRefs(file, output, ours);
  wrapEnterAndLeaveHandlers(file, output);
}
