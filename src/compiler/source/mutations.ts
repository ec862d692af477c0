// Finds the code that changes the object in a variable.
import { unwrap } from './ast.ts';
import type { Binding } from './bindings.ts';
import type { File } from './file.ts';
import { targetsOf, writtenBy } from './patterns.ts';
import { ancestorsOf, parameterListOf, type Syntax } from './loose-syntax.ts';

const PATTERN = /Pattern(Property)?$|^RestElement$/;
const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z].*)?)$/;
const PART_RETURNING_METHOD = /^(at|get|find|findLast|values|entries)$/;
const MUTATING_FUNCTION = /^(Object|Reflect)\.(assign|set|setPrototypeOf|definePropert(y|ies)|deleteProperty)$/;

function isAssigned(file: File, member: Syntax): boolean {
  const owner = ancestorsOf(file, file.bindings.userOf(member).used as Syntax).find(({ type }) => !PATTERN.test(type))!;
  return writtenBy(owner).includes(member);
}

function parameterOf({ bindings }: File, callee: Syntax | undefined, position: number): Syntax | undefined {
  const definition = callee && unwrap(bindings.of(callee)?.value ?? callee);
  return definition && parameterListOf(definition as Syntax)?.[position];
}

/** The references through which a binding's object changes, following aliases, loops and the file's own functions. */
export function mutationsOf(binding: Binding, file: File, seen = new Set<Binding>()): Syntax[] {
  if (seen.has(binding)) return [];
  seen.add(binding);

  const userOf = (node: Syntax): Record<'user' | 'used', Syntax> => file.bindings.userOf(node) as never;
  const changesThrough = (alias: Syntax | undefined): boolean =>
    targetsOf(alias).some((target) => {
      const aliased = file.bindings.of(target);
      return aliased && mutationsOf(aliased, file, seen).length > 0;
    });

  function changes(expression: Syntax): boolean {
    const { user, used } = userOf(expression);
    if (user.type === 'VariableDeclarator') return changesThrough(user.id as Syntax);
    if (user.right === used && /^(AssignmentExpression|ForOfStatement)$/.test(user.type)) {
      return changesThrough(user.left);
    }
    if (user.object === used) {
      const { user: call, used: member } = userOf(user);
      if (call.callee !== member) return isAssigned(file, user) || changes(user);
      const method = user.property.value;
      return (
        MUTATING_METHOD.test(method) ||
        (PART_RETURNING_METHOD.test(method) && changes(call)) ||
        changesThrough(parameterOf(file, call.arguments?.[0]?.expression, 0))
      );
    }
    const { callee, arguments: list } = user as Record<string, any>;
    const position: number = callee ? (list?.findIndex((argument: Syntax) => argument.expression === used) ?? -1) : -1;
    if (position < 0) return false;
    if (MUTATING_FUNCTION.test(`${callee.object?.value}.${callee.property?.value}`)) return position === 0;
    return changesThrough(parameterOf(file, callee, position));
  }

  return binding.references.filter(changes);
}
