// Resolves names to their declarations, so that aliases and shadowing are understood.
import type { Identifier, Pattern, VariableDeclaration } from '@swc/core';
import { isTransparent, type Located, type Node, parametersOf, unwrap } from './ast.ts';
import type { Source } from './parse.ts';

export interface Imported {
  from: string;
  /** `default`, `*` or the export's name. */
  name: string;
}

export interface Binding {
  identifier: Identifier;
  kind: 'import' | 'function' | 'class' | 'parameter' | 'const' | 'variable';
  /** The function or class, or the initial value of a variable that is not destructured. */
  value?: Located;
  imported?: Imported;
  isTopLevel: boolean;
  isReassigned: boolean;
  references: Identifier[];
}

function namesIn(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn);
    case 'AssignmentPatternProperty':
      return [pattern.key];
    case 'KeyValuePatternProperty':
      return namesIn(pattern.value);
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

const idOf = (identifier: Identifier): string => `${identifier.value}#${(identifier as { ctxt?: number }).ctxt}`;

export class Bindings {
  private readonly byId = new Map<string, Binding>();
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
    this.declareImports();
    this.declareVariables();
    this.declareFunctions();
    for (const identifier of source.all('Identifier')) {
      const binding = this.byId.get(idOf(identifier));
      if (binding && binding.identifier !== identifier && this.isUse(identifier)) binding.references.push(identifier);
    }
    for (const { left } of source.all('AssignmentExpression')) {
      for (const name of namesIn(unwrap(left))) Object.assign(this.of(name) ?? {}, { isReassigned: true });
    }
  }

  of(node: Node): Binding | undefined {
    return node.type === 'Identifier' ? this.byId.get(idOf(node)) : undefined;
  }

  /** What `block` or `blocks.block` was imported as. A default import counts as a namespace, as `React` is one. */
  importOf(expression: Node): Imported | undefined {
    const node = unwrap(expression);
    if (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
      const namespace = this.of(unwrap(node.object))?.imported;
      const isNamespace = namespace?.name === '*' || namespace?.name === 'default';
      return isNamespace && node.property.type === 'Identifier'
        ? { from: namespace.from, name: node.property.value }
        : undefined;
    }
    return this.of(node)?.imported;
  }

  /** Follows `const a = b` too. */
  isImport(expression: Node, from: RegExp, name: RegExp | string): boolean {
    let node = unwrap(expression);
    const alias = this.of(node);
    if (alias?.kind === 'const' && alias.value) node = unwrap(alias.value);
    const imported = this.importOf(node);
    if (!imported || !from.test(imported.from)) return false;
    return typeof name === 'string' ? imported.name === name : name.test(imported.name);
  }

  /** The node that uses an expression's value, and the expression as that node holds it. */
  userOf(expression: Node): { user: Node; used: Node } {
    const user = this.source.parentOf(expression)!;
    return isTransparent(user) || user.type === 'OptionalChainingExpression'
      ? this.userOf(user)
      : { user, used: expression };
  }

  private isUse(identifier: Identifier): boolean {
    const parent = this.source.parentOf(identifier)!;
    if (parent.type === 'JSXOpeningElement') return !/^[a-z]/.test(identifier.value);
    return parent.type !== 'JSXClosingElement' && !/^Ts(Type(Query|Reference)|QualifiedName)/.test(parent.type);
  }

  private isTopLevel(declaration: Node): boolean {
    return /^(Module|Export)/.test(this.source.parentOf(declaration)!.type);
  }

  private declare(identifier: Identifier, details: Pick<Binding, 'kind'> & Partial<Binding>): void {
    const isReassigned = this.byId.has(idOf(identifier));
    this.byId.set(idOf(identifier), { identifier, isTopLevel: false, isReassigned, references: [], ...details });
  }

  private declareImports(): void {
    for (const { specifiers, source } of this.source.all('ImportDeclaration')) {
      for (const specifier of specifiers) {
        const { type, local } = specifier;
        const unnamed = type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = type === 'ImportSpecifier' ? (specifier.imported ?? local).value : unnamed;
        this.declare(local, { kind: 'import', imported: { from: source.value, name }, isTopLevel: true });
      }
    }
  }

  private declareVariables(): void {
    for (const declarator of this.source.all('VariableDeclarator')) {
      const declaration = this.source.parentOf(declarator) as VariableDeclaration;
      for (const name of namesIn(declarator.id)) {
        this.declare(name, {
          kind: declaration.kind === 'const' ? 'const' : 'variable',
          value: name === declarator.id ? ((declarator.init as Located | null) ?? undefined) : undefined,
          isTopLevel: this.isTopLevel(declaration),
        });
      }
    }
  }

  private declareFunctions(): void {
    const { all } = this.source;
    for (const fn of [...all('FunctionDeclaration'), ...all('FunctionExpression')]) {
      // A TypeScript overload has no body.
      if (!fn.identifier || !fn.body) continue;
      this.declare(fn.identifier, { kind: 'function', value: fn, isTopLevel: this.isTopLevel(fn) });
    }
    for (const node of all('ClassDeclaration')) {
      this.declare(node.identifier, { kind: 'class', value: node, isTopLevel: this.isTopLevel(node) });
    }
    const parameters: Pattern[] = [
      ...all('Parameter').map(({ pat }) => pat),
      ...all('ArrowFunctionExpression').flatMap(parametersOf),
    ];
    for (const name of parameters.flatMap(namesIn)) this.declare(name, { kind: 'parameter' });
  }
}
