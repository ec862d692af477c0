// Follows a name to what it stands for: through constants, members, imports, re-exports and barrels.
import { type Wrapper, wrapperOf } from '../source/api.ts';
import { lastNameOf, unwrap } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import type { File } from '../source/file.ts';
import { targetsOf, writtenBy } from '../source/patterns.ts';
import type { CallExpression, Node, ObjectExpression } from '../source/syntax.ts';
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
const MAX_STEPS = 60;

export function propertyNameOf(key: Node): string | undefined {
  return key.type === 'StringLiteral' ? key.value : key.type === 'Identifier' ? key.value : undefined;
}

export function findProperty({ properties }: ObjectExpression, name: string): Node | undefined {
  for (const property of properties.toReversed()) {
    const key = property.type === 'Identifier' ? property : 'key' in property ? property.key : undefined;
    const found = key && propertyNameOf(key);
    // A spread or a computed key may hide what stands before it.
    if (found === undefined) return undefined;
    if (found === name) return property.type === 'KeyValueProperty' ? property.value : property;
  }
}

function isObjectAssign({ source }: File, call: CallExpression): boolean {
  return call.arguments.length > 1 && source.textOf(call.callee) === 'Object.assign';
}

function namesDeclaredBy(declaration: Node): Node[] {
  if (declaration.type === 'VariableDeclaration') return targetsOf(declaration);
  if (declaration.type === 'TsEnumDeclaration') return [declaration.id];
  return 'identifier' in declaration && declaration.identifier ? [declaration.identifier] : [];
}

const mayExport = ({ text }: SourceModule, name: string): boolean => text.includes(name) || /export\s*\*/.test(text);

export class Definitions {
  readonly imports: Imports;
  /** The exports that are being looked for, since barrels may export each other. */
  private readonly searching = new Map<SourceModule, Set<string>>();
  private steps = 0;

  constructor(imports: Imports) {
    this.imports = imports;
  }

  of(file: File, expression: Node): Definition {
    if (this.steps >= MAX_STEPS) return undefined;
    this.steps++;
    try {
      return this.follow(file, unwrap(expression));
    } finally {
      this.steps--;
    }
  }

  /** What is inside any `memo`, `forwardRef`, `block` and `Object.assign(Card, { Title })`, and those calls. */
  unwrapped(file: File, expression: Node): { inner: Definition; wrappers: WrapperCall[] } {
    const wrappers: WrapperCall[] = [];
    let inner = this.of(file, expression);
    for (let step = 0; inner?.kind === 'written' && inner.node.type === 'CallExpression'; step++) {
      const { file: home, node: call } = inner;
      const kind = wrapperOf(home.bindings, call);
      if (!kind && !isObjectAssign(home, call)) break;
      if (kind) wrappers.push({ kind, call });
      inner = step < MAX_STEPS && call.arguments[0] ? this.of(home, call.arguments[0].expression) : undefined;
    }
    return { inner, wrappers };
  }

  private follow(file: File, node: Node): Definition {
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const name = lastNameOf(node);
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
    const name = (isPlain || property.type === 'KeyValuePatternProperty') && propertyNameOf(property.key);
    return name ? this.memberOf(this.of(file, declaration.init), name) : undefined;
  }

  private importOf(file: File, specifier: string, name: string): Definition {
    const module = this.imports.open(specifier, file);
    return name === '*' ? module : this.memberOf(module, name);
  }

  private memberOf(owner: Definition, name: string): Definition {
    if (!owner) return undefined;
    if (owner.kind === 'package') return { ...owner, name: owner.name ? `${owner.name}.${name}` : name };
    if (owner.kind === 'module') return this.exportOf(owner, name);
    const { file, node, binding } = owner;
    // `Card.Title = Title`
    const writes = (binding?.references ?? []).flatMap((reference) => {
      const { user: member } = file.bindings.userOf(reference);
      if (member.type !== 'MemberExpression' || lastNameOf(member) !== name) return [];
      const { user, used } = file.bindings.userOf(member);
      return writtenBy(user).includes(unwrap(used)) ? user : [];
    });
    const hasMembers = node.type === 'CallExpression' && isObjectAssign(file, node);
    const object = hasMembers ? unwrap(node.arguments.at(-1)!.expression) : node;
    let value = object.type === 'ObjectExpression' ? findProperty(object, name) : undefined;
    if (writes.length) {
      const [write] = writes;
      const isAtTop = file.source.parentOf(file.source.parentOf(write)!) === file.source.program;
      const isSetOnce = !value && writes.length === 1 && isAtTop && write.type === 'AssignmentExpression';
      value = isSetOnce ? write.right : undefined;
    }
    return value && this.of(file, value);
  }

  private exportOf(module: SourceModule, name: string): Definition {
    const names = this.searching.get(module) ?? this.searching.set(module, new Set()).get(module)!;
    if (names.has(name) || this.steps >= MAX_STEPS) return undefined;
    const file = mayExport(module, name) ? module.parse() : undefined;
    if (!file) return undefined;
    names.add(name);
    this.steps++;
    try {
      const own = this.findOwnExport(file, name);
      return own ? own() : name === 'default' ? undefined : this.findInBarrels(file, name);
    } finally {
      this.steps--;
      names.delete(name);
    }
  }

  /** Lazy, so that an export that is there but unknown is told from one that is not there. */
  private findOwnExport(file: File, name: string): (() => Definition) | undefined {
    for (const item of file.source.program.body) {
      if (item.type === 'ExportDefaultExpression' && name === 'default') return () => this.of(file, item.expression);
      if (item.type === 'ExportDefaultDeclaration' && name === 'default' && 'body' in item.decl && item.decl.body) {
        return () => this.of(file, (item.decl as { identifier?: Node }).identifier ?? item.decl);
      }
      if (item.type === 'ExportDeclaration') {
        const declared = namesDeclaredBy(item.declaration).find((identifier) => lastNameOf(identifier) === name);
        if (declared) return () => this.of(file, declared);
      }
      if (item.type !== 'ExportNamedDeclaration' || item.typeOnly) continue;
      for (const specifier of item.specifiers) {
        const from = item.source?.value;
        if (specifier.type === 'ExportNamespaceSpecifier' && specifier.name.value === name) {
          return () => this.importOf(file, from!, '*');
        }
        if (specifier.type !== 'ExportSpecifier' || specifier.isTypeOnly) continue;
        if ((specifier.exported ?? specifier.orig).value !== name) continue;
        return () => (from ? this.importOf(file, from, specifier.orig.value) : this.of(file, specifier.orig));
      }
    }
  }

  private findInBarrels(file: File, name: string): Definition {
    const stars = file.source.all('ExportAllDeclaration').filter((star) => !(star as { typeOnly?: boolean }).typeOnly);
    const fromPackages: PackageExport[] = [];
    let isElsewhere = false;
    for (const { source } of stars) {
      const module = this.imports.open(source.value, file);
      const found = this.memberOf(module, name);
      isElsewhere ||= !module || (module.kind === 'module' && mayExport(module, name));
      if (module?.kind === 'package') fromPackages.push(found as PackageExport);
      else if (found) return found;
    }
    // A package's exports are not read, so the name is its own only if it can come from nowhere else.
    return fromPackages.length === 1 && !isElsewhere ? fromPackages[0] : undefined;
  }
}
