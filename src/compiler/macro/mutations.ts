// Finds the code that changes a variable or the object in it. A macro would miss those changes.
import { isFunction, targetsOf, type Binding, type Bindings, type Syntax } from './bindings.ts';

const WRAPPER = /^(Parenthesis|OptionalChaining|Ts(As|Satisfies|NonNull))Expression$|^Ts(Const|Type)Assertion$/;
const PATTERN = /Pattern(Property)?$|^RestElement$/;
const MUTATING_METHOD = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z].*)?)$/;
const PART_RETURNING_METHOD = /^(at|get|find|findLast|values|entries)$/;
const MUTATING_FUNCTION = /^(Object|Reflect)\.(assign|set|setPrototypeOf|definePropert(y|ies)|deleteProperty)$/;

/** Climbs out of parentheses and type assertions. */
function wrapped(node: Syntax, file: Bindings): Syntax {
  while (WRAPPER.test(file.parentOf(node).type!)) node = file.parentOf(node);
  return node;
}

function isAssigned(expression: Syntax, file: Bindings): boolean {
  const node = wrapped(expression, file);
  const owner = file.ancestorsOf(node).find((ancestor) => !PATTERN.test(ancestor.type!))!;
  if (owner.type === 'UpdateExpression' || owner.operator === 'delete') return true;
  return /^(AssignmentExpression|For(In|Of)Statement)$/.test(owner.type!) && targetsOf(owner.left).includes(node);
}

export const isReassigned = (binding: Binding, file: Bindings): boolean =>
  binding.references.some((reference) => isAssigned(reference, file));

function parameterOf(callee: Syntax | undefined, position: number, file: Bindings): Syntax | undefined {
  const declaration = callee?.type === 'Identifier' ? file.bindingOf(callee).declarations[0] : callee;
  const definition = declaration?.init ?? declaration;
  return definition && isFunction(definition) ? definition.params[position] : undefined;
}

/** The references through which a binding's object changes, following aliases, loops and the file's own functions. */
export function mutationsOf(binding: Binding, file: Bindings, seen = new Set<Binding>()): Syntax[] {
  if (seen.has(binding)) return [];
  seen.add(binding);

  const changesThrough = (alias: Syntax | undefined): boolean =>
    targetsOf(alias).some((name) => name.type === 'Identifier' && mutationsOf(file.bindingOf(name), file, seen).length);

  function changes(expression: Syntax): boolean {
    const node = wrapped(expression, file);
    const parent = file.parentOf(node);
    if (parent.type === 'VariableDeclarator') return changesThrough(parent.id);
    if (parent.right === node && /^(AssignmentExpression|ForOfStatement)$/.test(parent.type!)) {
      return changesThrough(parent.left);
    }
    if (parent.object === node) {
      const member = wrapped(parent, file);
      const call = file.parentOf(member);
      if (call.callee !== member) return isAssigned(parent, file) || changes(parent);
      const method = parent.property.value;
      return (
        MUTATING_METHOD.test(method) ||
        (PART_RETURNING_METHOD.test(method) && changes(call)) ||
        changesThrough(parameterOf(call.arguments?.[0]?.expression, 0, file))
      );
    }
    const { callee, arguments: list } = file.parentOf(parent) ?? {};
    const position: number = list?.indexOf(parent) ?? -1;
    if (position < 0) return false;
    if (MUTATING_FUNCTION.test(`${callee.object?.value}.${callee.property?.value}`)) return position === 0;
    return changesThrough(parameterOf(callee, position, file));
  }

  return binding.references.filter(changes);
}
