// Finds the code that changes the object in a variable.
import { lastNameOf, parameterListOf, unwrap } from './ast.ts';
import type { Binding } from './bindings.ts';
import { ancestorsOf, type File } from './file.ts';
import { targetsOf, writtenBy } from './patterns.ts';
import type { MemberExpression, Node } from './syntax.ts';

const PATTERN = /Pattern(Property)?$|^RestElement$/;
const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z].*)?)$/;
const PART_RETURNING_METHOD = /^(at|get|find|findLast|values|entries)$/;
const MUTATING_FUNCTION = /^(Object|Reflect)\.(assign|set|setPrototypeOf|definePropert(y|ies)|deleteProperty)$/;

function isAssigned(file: File, member: Node): boolean {
  const owner = ancestorsOf(file, file.bindings.userOf(member).used).find(({ type }) => !PATTERN.test(type))!;
  return writtenBy(owner).includes(member);
}

function parameterOf({ bindings }: File, callee: Node | undefined, position: number): Node | undefined {
  const definition = callee && unwrap(bindings.of(callee)?.value ?? callee);
  return definition && parameterListOf(definition)?.[position];
}

/** The references through which a binding's object changes, following aliases, loops and the file's own functions. */
export function mutationsOf(binding: Binding, file: File, seen = new Set<Binding>()): Node[] {
  if (seen.has(binding)) return [];
  seen.add(binding);

  const changesThrough = (alias: Node | undefined): boolean =>
    targetsOf(alias).some((target) => {
      const aliased = file.bindings.of(target);
      return aliased && mutationsOf(aliased, file, seen).length > 0;
    });

  function changesThroughMember(member: MemberExpression): boolean {
    const { user: call, used } = file.bindings.userOf(member);
    if (call.type !== 'CallExpression' || call.callee !== used) return isAssigned(file, member) || changes(member);
    const method = lastNameOf(member) ?? '';
    return (
      MUTATING_METHOD.test(method) ||
      (PART_RETURNING_METHOD.test(method) && changes(call)) ||
      changesThrough(parameterOf(file, call.arguments[0]?.expression, 0))
    );
  }

  function changes(expression: Node): boolean {
    const { user, used } = file.bindings.userOf(expression);
    switch (user.type) {
      case 'VariableDeclarator':
        return changesThrough(user.id);
      case 'AssignmentExpression':
      case 'ForOfStatement':
        return user.right === used && changesThrough(user.left);
      case 'MemberExpression':
        return user.object === used && changesThroughMember(user);
      case 'CallExpression':
      case 'NewExpression': {
        const position = user.arguments?.findIndex((argument) => argument.expression === used) ?? -1;
        if (position < 0) return false;
        if (MUTATING_FUNCTION.test(file.source.textOf(user.callee))) return position === 0;
        return changesThrough(parameterOf(file, user.callee, position));
      }
      default:
        return false;
    }
  }

  return binding.references.filter(changes);
}
