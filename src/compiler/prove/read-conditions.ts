// Says when a function reaches one of its expressions, in terms of the paths that it reads of its props.
import { contains, isFunction, isTransparent, walk } from '../source/ast.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';

/** All that is inside these runs whenever they do, but for the branches that `testFor` knows. */
const STRAIGHT =
  /^(JSX|Variable|Object|KeyValue|TemplateLiteral|FunctionBody|Parameter|Computed|SpreadElement|(Block|Return|If)Statement|(Array|Binary|Call|Conditional|Member|New|OptionalChaining|Unary)Expression)/;

function codeOf(file: File, node: Node, paths: ReadonlyMap<Node, string>): string | undefined {
  if (paths.has(node)) return paths.get(node);
  if (isTransparent(node)) return codeOf(file, node.expression, paths);
  if (node.type === 'OptionalChainingExpression') return codeOf(file, node.base, paths);
  if (/^(String|Numeric|Boolean|Null)Literal$/.test(node.type)) return file.source.textOf(node);
  if (node.type !== 'UnaryExpression' && node.type !== 'BinaryExpression') return undefined;
  const operands = node.type === 'UnaryExpression' ? [node.argument] : [node.left, node.right];
  const codes = operands.map((operand) => codeOf(file, operand, paths));
  if (codes.includes(undefined)) return undefined;
  return `(${codes.length > 1 ? codes.join(` ${node.operator} `) : `${node.operator} ${codes[0]}`})`;
}

/** What must hold for `inner` to run once `outer` does, as a test and the code around it. */
function testFor(outer: Node, inner: Node): [before: string, test: Node, after: string] | undefined {
  if ((outer.type === 'ConditionalExpression' || outer.type === 'IfStatement') && inner !== outer.test)
    return [inner === outer.consequent ? '' : '!', outer.test, ''];
  if (outer.type !== 'BinaryExpression' || inner !== outer.right) return undefined;
  if (outer.operator === '??') return ['', outer.left, ' == null'];
  return /^(&&|\|\|)$/.test(outer.operator) ? [outer.operator === '&&' ? '' : '!', outer.left, ''] : undefined;
}

function mayLeaveBefore(fn: FunctionNode, site: Node): boolean {
  let mayLeave = false;
  walk(fn, (node) => {
    mayLeave ||= /^(Return|Throw)Statement$/.test(node.type) && node.span.end <= site.span.start;
    return node === fn || !isFunction(node);
  });
  return mayLeave;
}

/** Empty if it always does, and undefined if that turns on more than those paths. */
export function conditionOf(
  file: File,
  fn: FunctionNode,
  site: Node,
  paths: ReadonlyMap<Node, string>,
): string | undefined {
  if (mayLeaveBefore(fn, site)) return undefined;
  const tests: string[] = [];
  let inner = site;
  for (const outer of ancestorsOf(file, site)) {
    if (outer === fn) break;
    // The arguments of `a?.b(c)` are only read if there is an `a`.
    const isOptional = outer.type === 'CallExpression' && file.source.parentOf(outer)!.type.startsWith('Optional');
    if (!(STRAIGHT.test(outer.type) || isTransparent(outer)) || (isOptional && !contains(outer.callee, site))) return;
    const [before, test, after] = testFor(outer, inner) ?? [];
    const code = test && codeOf(file, test, paths);
    if (test && code === undefined) return undefined;
    if (test) tests.unshift(before + code! + after);
    inner = outer;
  }
  return tests.join(' && ');
}
