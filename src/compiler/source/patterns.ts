import { isTransparent, unwrap } from './ast.ts';
import type { Source } from './parse.ts';
import type { Node } from './syntax.ts';

/** The identifiers and member expressions that a pattern assigns to. */
export function targetsOf(pattern: Node | null | undefined): Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(({ id }) => targetsOf(id));
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'AssignmentPatternProperty':
      return [pattern.key];
    case 'KeyValuePatternProperty':
      return targetsOf(pattern.value);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'Parameter':
      return targetsOf(pattern.pat);
    case 'TsParameterProperty':
      return targetsOf(pattern.param);
    default:
      return [unwrap(pattern!)];
  }
}

/** Whether a name or a member is only written where it stands, and not read. */
export function isAssignedTo({ parentOf }: Source, node: Node): boolean {
  let owner = parentOf(node)!;
  while (/Pattern(Property)?$|^RestElement$/.test(owner.type) || isTransparent(owner)) owner = parentOf(owner)!;
  const isReadToo = owner.type === 'UpdateExpression' || ('operator' in owner && owner.operator !== '=');
  return !isReadToo && writtenBy(owner).includes(unwrap(node));
}

/** What a statement or an expression writes to, apart from the variables that it declares. */
export function writtenBy(node: Node): Node[] {
  switch (node.type) {
    case 'UnaryExpression':
      return node.operator === 'delete' ? targetsOf(node.argument) : [];
    case 'UpdateExpression':
      return targetsOf(node.argument);
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return node.left.type === 'VariableDeclaration' ? [] : targetsOf(node.left);
    default:
      return [];
  }
}
