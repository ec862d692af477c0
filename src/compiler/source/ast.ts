// Small questions about SWC's tree.
import type { FunctionNode, Node, NodeOf, Span, StringLiteral, TypeWrapper } from './syntax.ts';

function collectChildren(holder: object, children: Node[]): Node[] {
  for (const key in holder) {
    const value: unknown = holder[key as keyof object];
    if (typeof value !== 'object' || !value || key === 'span') continue;
    // Arguments and the functions of methods have no type of their own.
    if ('type' in value) children.push(value as Node);
    else collectChildren(value, children);
  }
  return children;
}

// A tree is walked many times. A symbol is not among the keys that are searched for children.
const CHILDREN = Symbol('children');

export function childrenOf(node: Node & { [CHILDREN]?: Node[] }): readonly Node[] {
  return (node[CHILDREN] ??= collectChildren(node, []));
}

/** Return false from `visit` to skip what is inside a node. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) !== false) for (const child of childrenOf(node)) walk(child, visit);
}

const TRANSPARENT = new Set<string>([
  'ParenthesisExpression',
  'TsAsExpression',
  'TsSatisfiesExpression',
  'TsNonNullExpression',
  'TsConstAssertion',
  'TsTypeAssertion',
  'TsInstantiation',
]);
const FUNCTIONS = new Set<string>([
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ClassMethod',
]);

/** Parentheses and type syntax, which change no value. */
export const isTransparent = (node: Node): node is NodeOf<TypeWrapper | 'ParenthesisExpression'> =>
  TRANSPARENT.has(node.type);

export function unwrap(node: Node): Node {
  if (node.type === 'OptionalChainingExpression') return unwrap(node.base);
  return isTransparent(node) ? unwrap(node.expression) : node;
}

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

export function opensScope(node: Node): boolean {
  return isFunction(node) || /^(Class(Declaration|Expression)|(Method|Getter|Setter)Property)$/.test(node.type);
}

export function isAsync(node: Node): boolean {
  return 'function' in node ? node.function.async : 'async' in node && node.async;
}

/** An async function or a generator, which goes on after its call has returned. */
export function isSuspending(fn: FunctionNode): boolean {
  const { async, generator } = fn.type === 'ClassMethod' ? fn.function : fn;
  return async || generator;
}

export function usesArguments(fn: FunctionNode): boolean {
  let found = false;
  walk(fn, (node) => !(found ||= node.type === 'Identifier' && node.value === 'arguments'));
  return found;
}

export function bodyOf(fn: FunctionNode): Node | undefined {
  return (fn.type === 'ClassMethod' ? fn.function.body : fn.body) ?? undefined;
}

export function parametersOf(fn: FunctionNode): Node[] {
  const { params } = fn.type === 'ClassMethod' ? fn.function : fn;
  return params.map((param) => (param.type === 'Parameter' ? param.pat : param));
}

export function returnsOf(fn: FunctionNode): Node[] {
  const body = bodyOf(fn);
  if (body?.type !== 'FunctionBody') return body ? [body] : [];
  const returned: Node[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) returned.push(node.argument);
    // No expression holds a statement, other than inside a function.
    return !/^(Return|Expression)Statement$|^VariableDeclaration$/.test(node.type) && !opensScope(node);
  });
  return returned;
}

/** The comments and blank space that a file starts with. */
export function headerOf(text: string): string {
  return /^(?:#!.*|\s|\/\/.*|\/\*[^]*?\*\/)*/.exec(text)![0];
}

/** The leading string statements of a module or a function body. */
export function directivesOf(
  statements: readonly Node[],
): (NodeOf<'ExpressionStatement'> & { expression: StringLiteral })[] {
  const end = statements.findIndex(
    (statement) => statement.type !== 'ExpressionStatement' || statement.expression.type !== 'StringLiteral',
  );
  return statements.slice(0, end < 0 ? undefined : end) as never;
}

export function hasDirective(statements: readonly Node[], text: string): boolean {
  return directivesOf(statements).some(({ expression }) => expression.value === text);
}

/** `a` for `a`, and `b` for `a.b`. */
export function lastNameOf(expression: Node): string | undefined {
  const node = unwrap(expression);
  if (node.type === 'Identifier') return node.value;
  const isMember = node.type === 'MemberExpression' || node.type === 'JSXMemberExpression';
  return isMember && node.property.type === 'Identifier' ? node.property.value : undefined;
}

/** Of a property in an object or a pattern. Undefined if it is computed. */
export function keyNameOf(key: Node): string | undefined {
  const isPlain = key.type === 'Identifier' || key.type === 'StringLiteral' || key.type === 'NumericLiteral';
  return isPlain ? String(key.value) : undefined;
}

/** `b` for `a.b` and for `a['b']`. */
export function memberNameOf({ property }: NodeOf<'MemberExpression' | 'JSXMemberExpression'>): string | undefined {
  if (property.type !== 'Computed') return keyNameOf(property);
  return property.expression.type === 'Identifier' ? undefined : keyNameOf(property.expression);
}

export function contains(outer: { span: Span }, inner: { span: Span }): boolean {
  return outer.span.start <= inner.span.start && inner.span.end <= outer.span.end;
}

/** `a` for `a.b[c]` and for `<a.B>`. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' || node.type === 'JSXMemberExpression' ? rootOf(node.object) : node;
}

/** The values that a conditional, `&&`, `||` or `??` chooses from. Anything else is its own only choice. */
export function choicesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf);
  if (node.type !== 'BinaryExpression' || !/^(&&|\|\||\?\?)$/.test(node.operator)) return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(choicesOf);
}

const TYPE_NODE =
  /^Ts(InterfaceDeclaration|TypeAliasDeclaration|IndexSignature|TypeAnnotation|TypeParameter\w+|ExpressionWithTypeArguments)$/;

const isErased = (node: Node): boolean =>
  TYPE_NODE.test(node.type) ||
  ('declare' in node && node.declare) ||
  (node.type === 'FunctionDeclaration' && !node.body);

/** The children that exist at run time. */
export function runningChildrenOf(node: Node): Node[] {
  const annotation = 'typeAnnotation' in node ? node.typeAnnotation : undefined;
  return childrenOf(node).filter((child) => child !== annotation && !isErased(child));
}

/** Property names and labels are identifiers too, but have no scope. */
export const isVariable = (node: Node): boolean => node.type === 'Identifier' && !!node.ctxt;

/** Of a function of any kind: methods, accessors and constructors too. */
export function parameterListOf(node: Node): Node[] | undefined {
  if ('function' in node) return node.function.params;
  return 'params' in node && !node.type.startsWith('Ts') ? node.params : undefined;
}
