// The use walker: follows a value through variables and choices, to the places where something is done with it.
// It knows syntax and nothing else. Whatever it does not know, escapes.
import { keyNameOf, memberNameOf } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { type File, functionAround } from '../source/file.ts';
import { nameOf, showsNothing } from '../source/jsx.ts';
import { isAssignedTo } from '../source/patterns.ts';
import type { CallExpression, JSXElement, JSXFragment, MemberExpression, Node, NodeOf } from '../source/syntax.ts';

type Step =
  /** For truth, or against a literal. */
  | { kind: 'tested' }
  /** By identity, with another value. */
  | { kind: 'compared' }
  /** Turned into a string or a number. */
  | { kind: 'coerced' }
  /** Without a name, the key is computed. */
  | { kind: 'member'; member: Node; name?: string }
  | { kind: 'method'; call: CallExpression; name?: string }
  /** One of its properties is assigned or deleted. */
  | { kind: 'written'; name?: string }
  | { kind: 'destructured'; pattern: NodeOf<'ObjectPattern' | 'ArrayPattern'> }
  /** By `for (const target of …)`. */
  | { kind: 'iterated'; target: Node }
  | { kind: 'called'; call: CallExpression }
  | { kind: 'argument'; call: CallExpression; index: number }
  /** It is put into an array or an object, whole or spread. */
  | { kind: 'held' | 'spread'; literal: NodeOf<'ArrayExpression' | 'ObjectExpression'>; name?: string }
  /** What stands between the tags is the attribute `children`. */
  | { kind: 'attribute'; element: JSXElement | JSXFragment; name: string }
  | { kind: 'props' | 'tag'; element: JSXElement }
  | { kind: 'returned'; fn: Node }
  | { kind: 'exported' | 'escapes' };

export type Use = Step & {
  at: Node;
  /** In another render, another value may be in its stead. */
  hasRival?: boolean;
};

const rivalled = (uses: Use[]): Use[] => uses.map((use) => ({ ...use, hasRival: true }));
const isPlainLiteral = (node: Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$/.test(node.type) ||
  (node.type === 'Identifier' && node.value === 'undefined');

class Walker {
  private readonly file: File;
  private readonly seen = new Set<Binding>();

  constructor(file: File) {
    this.file = file;
  }

  ofBinding(binding: Binding | undefined, at: Node): Use[] {
    if (!binding) return [{ kind: 'escapes', at }];
    if (this.seen.has(binding)) return [];
    this.seen.add(binding);
    const { source } = this.file;
    const uses = binding.references.flatMap((each) => (isAssignedTo(source, each) ? [] : this.ofValue(each)));
    const [declaration] = binding.declarations;
    const statement = declaration.type === 'VariableDeclarator' ? source.parentOf(declaration)! : declaration;
    if (source.parentOf(statement)!.type.startsWith('Export')) uses.push({ kind: 'exported', at: binding.identifier });
    return binding.isReassigned ? rivalled(uses) : uses;
  }

  ofPattern(pattern: Node): Use[] {
    switch (pattern.type) {
      case 'Identifier':
        return this.ofBinding(this.file.bindings.of(pattern), pattern);
      case 'ObjectPattern':
      case 'ArrayPattern':
        return [{ kind: 'destructured', pattern, at: pattern }];
      case 'AssignmentPattern':
        return this.withDefault(pattern.left, pattern.right);
      case 'AssignmentPatternProperty':
        return this.withDefault(pattern.key, pattern.value);
      case 'KeyValuePatternProperty':
        return this.ofPattern(pattern.value);
      default:
        return [{ kind: 'escapes', at: pattern }];
    }
  }

  private withDefault(pattern: Node, fallback: Node | null): Use[] {
    return fallback && !isPlainLiteral(fallback) ? rivalled(this.ofPattern(pattern)) : this.ofPattern(pattern);
  }

  ofValue(at: Node): Use[] {
    const { source, bindings } = this.file;
    if (at.type === 'FunctionDeclaration') return this.ofPattern(at.identifier);
    const { user, used } = bindings.userOf(at);
    const as = (step: Step): Use[] => [{ ...step, at }];
    switch (user.type) {
      case 'IfStatement':
      case 'WhileStatement':
      case 'ExpressionStatement':
        return as({ kind: 'tested' });
      case 'UnaryExpression':
        return as({ kind: /^(!|typeof|void)$/.test(user.operator) ? 'tested' : 'coerced' });
      case 'SwitchStatement':
      case 'SwitchCase':
        return as({ kind: 'compared' });
      case 'TemplateLiteral':
        return as({ kind: source.parentOf(user)!.type === 'TaggedTemplateExpression' ? 'escapes' : 'coerced' });
      case 'Computed':
      case 'ForInStatement':
        return as({ kind: 'coerced' });
      case 'ConditionalExpression':
        if (user.test === used) return as({ kind: 'tested' });
        return this.ofChoice(user, user.consequent === used ? user.alternate : user.consequent);
      case 'BinaryExpression':
        return this.ofOperand(user, used, at);
      case 'VariableDeclarator':
        return this.ofPattern(user.id);
      case 'AssignmentPattern':
      case 'AssignmentPatternProperty':
        return this.ofPattern(user);
      case 'AssignmentExpression':
        return user.right === used ? this.ofAssigned(user, at) : as({ kind: 'escapes' });
      case 'ForOfStatement':
        if (user.left.type !== 'VariableDeclaration') return as({ kind: 'escapes' });
        return as({ kind: 'iterated', target: user.left.declarations[0].id });
      case 'MemberExpression':
        return as(this.stepOfMember(user));
      case 'JSXMemberExpression':
        return as({ kind: 'member', member: user, name: user.property.value });
      case 'CallExpression':
        return as(stepOfCall(user, used));
      case 'ArrayExpression': {
        const isSpread = user.elements.some((item) => item?.expression === used && item.spread);
        return as({ kind: isSpread ? 'spread' : 'held', literal: user });
      }
      case 'ObjectExpression':
        return as({ kind: 'held', literal: user, name: keyNameOf(used) });
      case 'KeyValueProperty':
        return as({ kind: 'held', literal: source.parentOf(user) as never, name: keyNameOf(user.key) });
      case 'SpreadElement': {
        const holder = source.parentOf(user)!;
        if (holder.type === 'ObjectExpression') return as({ kind: 'spread', literal: holder });
        return as({ kind: 'props', element: source.parentOf(holder) as JSXElement });
      }
      case 'JSXExpressionContainer':
        return this.ofValue(user).map((use) => ({ ...use, at }));
      case 'JSXAttribute':
        return as({ kind: 'attribute', element: source.parentOf(source.parentOf(user)!) as never, name: nameOf(user) });
      case 'JSXElement':
      case 'JSXFragment':
        return as({ kind: 'attribute', element: user, name: 'children' });
      case 'JSXOpeningElement':
        return as({ kind: 'tag', element: source.parentOf(user) as JSXElement });
      case 'ReturnStatement':
        return as({ kind: 'returned', fn: functionAround(this.file, user)! });
      case 'ArrowFunctionExpression':
        return as({ kind: 'returned', fn: user });
      case 'ExportSpecifier':
      case 'ExportDefaultDeclaration':
      case 'ExportDefaultExpression':
        return as({ kind: 'exported' });
      // The same name once more, in a closing tag or an overload.
      case 'JSXClosingElement':
      case 'FunctionDeclaration':
        return [];
      default:
        return as({ kind: 'escapes' });
    }
  }

  private ofChoice(choice: Node, other: Node): Use[] {
    return showsNothing(other) ? this.ofValue(choice) : rivalled(this.ofValue(choice));
  }

  private ofOperand(operation: NodeOf<'BinaryExpression'>, operand: Node, at: Node): Use[] {
    const { operator, left, right } = operation;
    const other = operand === left ? right : left;
    // A falsy value goes on, but it is a primitive.
    if (operator === '&&') return operand === left ? [{ kind: 'tested', at }] : this.ofValue(operation);
    if (operator === '||' || operator === '??') return this.ofChoice(operation, other);
    if (/^[!=]==?$/.test(operator)) return [{ kind: isPlainLiteral(other) ? 'tested' : 'compared', at }];
    return [{ kind: operator === 'instanceof' ? 'escapes' : 'coerced', at }];
  }

  /** A variable of an outer function keeps the value beyond this call. */
  private ofAssigned(assignment: NodeOf<'AssignmentExpression'>, at: Node): Use[] {
    const variable = this.file.bindings.of(assignment.left);
    const home = variable && functionAround(this.file, variable.identifier);
    if (!home || home !== functionAround(this.file, at)) return [{ kind: 'escapes', at }];
    return [...this.ofBinding(variable, at), ...this.ofValue(assignment)];
  }

  private stepOfMember(member: MemberExpression): Step {
    const name = memberNameOf(member);
    const { user, used } = this.file.bindings.userOf(member);
    if (user.type === 'CallExpression' && user.callee === used) return { kind: 'method', call: user, name };
    if (user.type === 'TaggedTemplateExpression') return { kind: 'escapes' };
    const isChanged = user.type === 'UpdateExpression' || (user.type === 'AssignmentExpression' && user.left === used);
    const isDeleted = user.type === 'UnaryExpression' && user.operator === 'delete';
    const isWritten = isChanged || isDeleted || isAssignedTo(this.file.source, used);
    return isWritten ? { kind: 'written', name } : { kind: 'member', member, name };
  }
}

function stepOfCall(call: CallExpression, used: Node): Step {
  if (call.callee === used) return { kind: 'called', call };
  const index = call.arguments.findIndex(({ expression }) => expression === used);
  // After a spread, nothing tells which parameter gets it.
  return call.arguments.slice(0, index + 1).some(({ spread }) => spread)
    ? { kind: 'escapes' }
    : { kind: 'argument', call, index };
}

/** Of an expression, or of a declared function. */
export function usesOf(file: File, value: Node): Use[] {
  const walker = new Walker(file);
  const ownName = value.type === 'FunctionExpression' && value.identifier ? walker.ofPattern(value.identifier) : [];
  return [...walker.ofValue(value), ...ownName];
}

/** Of the value that a parameter, a variable or a part of a pattern is given. */
export const usesOfPattern = (file: File, pattern: Node): Use[] => new Walker(file).ofPattern(pattern);
