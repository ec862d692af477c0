// Follows a name to what it stands for: through constants, imports, re-exports, barrels and namespaces.
import { type Wrapper, wrapperOf } from '../source/api.ts';
import { keyNameOf, memberNameOf, unwrap } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import type { CallExpression, Node, ObjectExpression } from '../source/syntax.ts';
import { findExport } from './exports.ts';
import type { Imports, SourceModule } from './imports.ts';
import type { PackageExport } from './packages.ts';

/** A function, a class or any other expression that is not itself a name. */
export interface Written {
  kind: 'written';
  file: File;
  node: Node;
  /** The variable that holds it. */
  binding?: Binding;
}

/** Undefined where it cannot be known. */
export type Definition = Written | PackageExport | SourceModule | undefined;

export interface WrapperCall {
  kind: Wrapper;
  call: CallExpression;
}

/** Ends cycles, and chains that would overflow the stack. */
const MAX_STEPS = 200;

function findProperty({ properties }: ObjectExpression, name: string): Node | undefined {
  for (const property of properties.toReversed()) {
    const found = keyNameOf('key' in property ? property.key : property);
    // A spread or a computed key may hide what stands before it.
    if (found === undefined) return undefined;
    if (found === name) return property.type === 'KeyValueProperty' ? property.value : property;
  }
}

const isObjectAssign = ({ source }: File, node: Node): node is CallExpression =>
  node.type === 'CallExpression' && node.arguments.length > 1 && source.textOf(node.callee) === 'Object.assign';

/** What `Card.Title` was at first, from a literal, an `Object.assign` or an assignment. */
function findFirstMember({ file, node, binding }: Written, name: string): Node | undefined {
  const object = isObjectAssign(file, node) ? unwrap(node.arguments.at(-1)!.expression) : node;
  if (object.type === 'ObjectExpression') return findProperty(object, name);
  for (const reference of binding?.references ?? []) {
    const { user: member } = file.bindings.userOf(reference);
    if (member.type !== 'MemberExpression' || memberNameOf(member) !== name) continue;
    const { user, used } = file.bindings.userOf(member);
    if (user.type === 'AssignmentExpression' && user.left === used) return user.right;
  }
}

export class Definitions {
  readonly imports: Imports;
  private readonly mayGuess: boolean;
  private steps = 0;

  /** Any file can change an object's property. With `mayGuess` it is followed all the same, which proves nothing. */
  constructor(imports: Imports, mayGuess = false) {
    this.imports = imports;
    this.mayGuess = mayGuess;
  }

  of(file: File, expression: Node): Definition {
    return this.step(() => this.follow(file, unwrap(expression)));
  }

  /** What is inside any `memo`, `forwardRef`, `block` and `Object.assign(Card, { Title })`, and those calls. */
  unwrapped(file: File, expression: Node): { inner: Definition; wrappers: WrapperCall[] } {
    const wrappers: WrapperCall[] = [];
    let inner = this.of(file, expression);
    for (let step = 0; inner?.kind === 'written' && inner.node.type === 'CallExpression'; step++) {
      const { file: home, node: call } = inner;
      const kind = wrapperOf(home.bindings, call);
      if (kind) wrappers.push({ kind, call });
      const [first] = call.arguments;
      if (!kind && !isObjectAssign(home, call)) break;
      inner = step < MAX_STEPS && first ? this.of(home, first.expression) : undefined;
    }
    return { inner, wrappers };
  }

  /** The limit that kept a name from being followed, in words, if one did. */
  limitAt(file: File, expression: Node): string | undefined {
    this.imports.limitReached = undefined;
    this.unwrapped(file, expression);
    return this.imports.limitReached;
  }

  private step(find: () => Definition): Definition {
    if (this.steps >= MAX_STEPS) return void (this.imports.limitReached = `more than ${MAX_STEPS} aliases away`);
    this.steps++;
    try {
      return find();
    } finally {
      this.steps--;
    }
  }

  private follow(file: File, node: Node): Definition {
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const name = memberNameOf(node);
      return name === undefined ? undefined : this.memberOf(this.of(file, node.object), name);
    }
    if (node.type !== 'Identifier') return { kind: 'written', file, node };
    const binding = file.bindings.of(node);
    if (!binding || binding.isReassigned) return undefined;
    if (binding.imported) return this.importOf(file, binding.imported.from, binding.imported.name);
    if (!binding.value) return this.destructured(file, binding);
    const value = unwrap(binding.value);
    const isAlias = value.type === 'Identifier' || value.type === 'MemberExpression';
    return (isAlias && this.of(file, value)) || { kind: 'written', file, node: value, binding };
  }

  /** `const { Root } = Dialog`. An enum has no value either. */
  private destructured(file: File, binding: Binding): Definition {
    const [declaration] = binding.declarations;
    if (declaration.type === 'TsEnumDeclaration') return { kind: 'written', file, node: declaration, binding };
    if (declaration.type !== 'VariableDeclarator' || !declaration.init) return undefined;
    const property = file.source.parentOf(binding.identifier)!;
    if (file.source.parentOf(property) !== declaration.id) return undefined;
    const isPlain = property.type === 'AssignmentPatternProperty' && !property.value;
    const name = (isPlain || property.type === 'KeyValuePatternProperty') && keyNameOf(property.key);
    return name ? this.memberOf(this.of(file, declaration.init), name) : undefined;
  }

  private importOf(file: File, specifier: string, name: string): Definition {
    const module = this.imports.open(specifier, file);
    return name === '*' ? module : this.memberOf(module, name);
  }

  private memberOf(owner: Definition, name: string): Definition {
    if (owner?.kind === 'package') {
      // React is imported as a default and as a namespace alike.
      const isWhole = !owner.name || (owner.specifier === 'react' && owner.name === 'default');
      return { ...owner, name: isWhole ? name : `${owner.name}.${name}` };
    }
    if (owner?.kind === 'module') return this.step(() => this.exportOf(owner, name));
    const value = owner && this.mayGuess ? findFirstMember(owner, name) : undefined;
    return value && this.of(owner!.file, value);
  }

  private exportOf(module: SourceModule, name: string): Definition {
    const file = module.parse();
    const found = file && findExport(this.imports, file, name);
    if (!found || 'kind' in found) return found;
    return 'node' in found ? this.of(found.file, found.node) : this.importOf(found.file, found.from, found.name);
  }
}
