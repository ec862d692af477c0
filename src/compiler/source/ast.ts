// Small questions about SWC's tree.
import type * as swc from '@swc/core';

/** SWC's own types do not know this node yet. */
interface FunctionBody extends swc.HasSpan {
  type: 'FunctionBody';
  stmts: swc.Statement[];
}

export type Node =
  | swc.Module
  | swc.ModuleItem
  | swc.Expression
  | swc.Pattern
  | swc.Param
  | swc.VariableDeclarator
  | swc.ClassMember
  | swc.Property
  | swc.ObjectPatternProperty
  | swc.ImportSpecifier
  | swc.ExportSpecifier
  | swc.CatchClause
  | swc.JSXElementChild
  | swc.JSXOpeningElement
  | swc.JSXClosingElement
  | swc.JSXAttributeOrSpread
  | swc.TsParameterProperty
  | swc.TsPropertySignature
  | FunctionBody;

export type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;
export type Located = Node & swc.HasSpan;
export type FunctionNode = NodeOf<
  'FunctionDeclaration' | 'FunctionExpression' | 'ArrowFunctionExpression' | 'ClassMethod'
>;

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
export const isTransparent = (node: Node): boolean => TRANSPARENT.has(node.type);

export function unwrap(node: Node): Located {
  if (node.type === 'OptionalChainingExpression') return unwrap(node.base as Node);
  return isTransparent(node) ? unwrap((node as swc.ParenthesisExpression).expression) : (node as Located);
}

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.has(node.type);
}

function opensScope(node: Node): boolean {
  return isFunction(node) || /^(Class(Declaration|Expression)|(Method|Getter|Setter)Property)$/.test(node.type);
}

export function bodyOf(fn: FunctionNode): Located | undefined {
  return ((fn.type === 'ClassMethod' ? fn.function.body : fn.body) ?? undefined) as Located | undefined;
}

export function parametersOf(fn: FunctionNode): swc.Pattern[] {
  const { params } = fn.type === 'ClassMethod' ? fn.function : fn;
  return params.map((param) => (param.type === 'Parameter' ? param.pat : param));
}

export function returnsOf(fn: FunctionNode): Located[] {
  const body = bodyOf(fn);
  if (body?.type !== 'FunctionBody') return body ? [body] : [];
  const returned: Located[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement' && node.argument) returned.push(node.argument as Located);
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
): (swc.ExpressionStatement & { expression: swc.StringLiteral })[] {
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

export function contains(outer: swc.HasSpan, inner: swc.HasSpan): boolean {
  return outer.span.start <= inner.span.start && inner.span.end <= outer.span.end;
}

/** `a` for `a.b[c]` and for `<a.B>`. */
export function rootOf(expression: Node): Located {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' || node.type === 'JSXMemberExpression' ? rootOf(node.object) : node;
}

/** The values that a conditional, `&&`, `||` or `??` chooses from. Anything else is its own only choice. */
export function choicesOf(expression: Node): Located[] {
  const node = unwrap(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf);
  if (node.type !== 'BinaryExpression' || !/^(&&|\|\||\?\?)$/.test(node.operator)) return [node];
  return (node.operator === '&&' ? [node.right] : [node.left, node.right]).flatMap(choicesOf);
}
