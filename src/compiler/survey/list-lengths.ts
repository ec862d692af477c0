// Finds the most rows that a list can have, where the source shows it: a literal, a slice or a fixed range.
import type { Definitions } from '../prove/definitions.ts';
import { lastNameOf, unwrap } from '../source/ast.ts';
import type { File } from '../source/file.ts';
import { mutationsOf } from '../source/mutations.ts';
import type { CallExpression, Node } from '../source/syntax.ts';

/** For the call that makes a list's rows. Undefined if the length is only known at run time. */
export type RowCounter = (list: Node) => number | undefined;

const ADDS_NO_ITEMS = /^(map|filter|fill|keys|entries|values|from|sort|toSorted|reverse|toReversed|slice|freeze)$/;
const MAX_DEPTH = 12;

export function createRowCounter(home: File, definitions: Definitions): RowCounter {
  function numberOf(file: File, expression: Node | undefined): number | undefined {
    const definition = expression && definitions.of(file, expression);
    if (definition?.kind !== 'written') return undefined;
    const { node } = definition;
    if (node.type === 'UnaryExpression' && node.operator === '-' && node.argument.type === 'NumericLiteral')
      return -node.argument.value;
    return node.type === 'NumericLiteral' ? node.value : undefined;
  }

  function lengthOfCall(file: File, call: CallExpression, depth: number): number | undefined {
    const callee = unwrap(call.callee);
    const [first, second] = (call.arguments ?? []).map(({ expression }) => expression);
    const name = lastNameOf(callee) ?? '';
    if (name === 'Array') return second ? undefined : numberOf(file, first);
    if (callee.type !== 'MemberExpression' || !ADDS_NO_ITEMS.test(name)) return undefined;
    if (name === 'slice') {
      const [start, end] = [numberOf(file, first), numberOf(file, second)];
      if (start !== undefined && start < 0) return -start;
      if (end !== undefined && end >= 0) return Math.max(0, end - (start ?? 0));
    }
    const isStatic = /^(Array|Object)$/.test(lastNameOf(callee.object) ?? '');
    return lengthOf(file, isStatic ? first : callee.object, depth);
  }

  function lengthOf(from: File, expression: Node | undefined, depth: number): number | undefined {
    const definition = expression && depth < MAX_DEPTH ? definitions.of(from, expression) : undefined;
    if (definition?.kind !== 'written') return undefined;
    const { file, node, binding } = definition;
    if (node.type === 'CallExpression' || node.type === 'NewExpression')
      return lengthOfCall(file, node as CallExpression, depth + 1);
    if (node.type === 'TsEnumDeclaration') return node.members.length;
    if (binding && mutationsOf(binding, file).length) return undefined;
    let lengths: (number | undefined)[] = [];
    if (node.type === 'ArrayExpression') {
      lengths = node.elements.map((item) => (item?.spread ? lengthOf(file, item.expression, depth + 1) : 1));
    } else if (node.type === 'ObjectExpression') {
      const [only] = node.properties;
      if (only?.type === 'KeyValueProperty' && lastNameOf(only.key) === 'length') return numberOf(file, only.value);
      lengths = node.properties.map(({ type }) => (type === 'SpreadElement' ? undefined : 1));
    }
    // An empty literal is there to be filled.
    return lengths.includes(undefined)
      ? undefined
      : (lengths as number[]).reduce((sum, length) => sum + length, 0) || undefined;
  }

  return (list) => lengthOf(home, list, 0);
}
