// Resolves names to their declarations, so that aliases and shadowing are understood.
import { isTransparent, unwrap } from './ast.ts';
import type { Source } from './parse.ts';
import { targetsOf, writtenBy } from './patterns.ts';
import type { Identifier, Node, NodeOf } from './syntax.ts';

export interface Imported {
  from: string;
  /** `default`, `*` or the export's name. */
  name: string;
}

export interface Binding {
  identifier: Identifier;
  kind: 'import' | 'function' | 'class' | 'parameter' | 'const' | 'variable';
  /** The declarator, function, class, enum, parameter or import that declares it; several if it is redeclared. */
  declarations: Node[];
  /** The function or class, or the initial value of a variable that is not destructured. */
  value?: Node;
  imported?: Imported;
  isTopLevel: boolean;
  isReassigned: boolean;
  references: Identifier[];
}

const namesIn = (pattern: Node | null): Identifier[] =>
  targetsOf(pattern).filter((target) => target.type === 'Identifier');

export class Bindings {
  private readonly byName = new Map<string, Map<number | undefined, Binding>>();
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
    this.declareImports();
    this.declareVariables();
    this.declareFunctions();
    this.declareParameters();
    this.declareTypeScriptValues();
    for (const identifier of source.all('Identifier')) {
      const binding = this.of(identifier);
      if (binding && binding.identifier !== identifier && this.isUse(identifier)) binding.references.push(identifier);
    }
    const writes = source.all('AssignmentExpression', 'UpdateExpression', 'ForInStatement', 'ForOfStatement');
    for (const target of writes.flatMap(writtenBy)) Object.assign(this.of(target) ?? {}, { isReassigned: true });
  }

  of(node: Node): Binding | undefined {
    return node.type === 'Identifier' ? this.byName.get(node.value)?.get(node.ctxt) : undefined;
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
    return (
      parent.type !== 'JSXClosingElement' &&
      !parent.type.startsWith('Import') &&
      !/^Ts(Type(Query|Reference)|QualifiedName)/.test(parent.type)
    );
  }

  private isTopLevel(declaration: Node): boolean {
    return /^(Module|Export)/.test(this.source.parentOf(declaration)!.type);
  }

  private declare(identifier: Identifier, declaration: Node, details: Pick<Binding, 'kind'> & Partial<Binding>): void {
    const earlier = this.of(identifier)?.declarations ?? [];
    if (!this.byName.has(identifier.value)) this.byName.set(identifier.value, new Map());
    this.byName.get(identifier.value)!.set(identifier.ctxt, {
      identifier,
      declarations: [...earlier, declaration],
      isTopLevel: false,
      isReassigned: earlier.length > 0,
      references: [],
      ...details,
    });
  }

  private declareImports(): void {
    for (const { specifiers, source, typeOnly } of this.source.all('ImportDeclaration')) {
      for (const specifier of specifiers) {
        // A value may have the same name as a type.
        if (typeOnly || ('isTypeOnly' in specifier && specifier.isTypeOnly)) continue;
        const { type, local } = specifier;
        const unnamed = type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const name = type === 'ImportSpecifier' ? (specifier.imported ?? local).value : unnamed;
        this.declare(local, specifier, { kind: 'import', imported: { from: source.value, name }, isTopLevel: true });
      }
    }
  }

  private declareVariables(): void {
    for (const declarator of this.source.all('VariableDeclarator')) {
      const declaration = this.source.parentOf(declarator) as NodeOf<'VariableDeclaration'>;
      for (const name of namesIn(declarator.id)) {
        this.declare(name, declarator, {
          kind: declaration.kind === 'const' ? 'const' : 'variable',
          value: name === declarator.id ? (declarator.init ?? undefined) : undefined,
          isTopLevel: this.isTopLevel(declaration),
        });
      }
    }
  }

  private declareFunctions(): void {
    for (const node of this.source.all(
      'FunctionDeclaration',
      'FunctionExpression',
      'ClassDeclaration',
      'ClassExpression',
    )) {
      // A TypeScript overload has no body.
      if (!node.identifier || !node.body) continue;
      const kind = node.type.startsWith('Class') ? 'class' : 'function';
      this.declare(node.identifier, node, { kind, value: node, isTopLevel: this.isTopLevel(node) });
    }
  }

  private declareParameters(): void {
    for (const node of this.source.all('Parameter', 'TsParameterProperty', 'ArrowFunctionExpression', 'CatchClause')) {
      const patterns = 'params' in node ? node.params : ['param' in node ? node.param : node];
      for (const name of patterns.flatMap(namesIn)) this.declare(name, node, { kind: 'parameter' });
    }
  }

  private declareTypeScriptValues(): void {
    for (const node of this.source.all('TsEnumDeclaration', 'TsModuleDeclaration', 'TsImportEqualsDeclaration')) {
      if (node.id.type !== 'Identifier' || ('declare' in node && node.declare)) continue;
      // A namespace adds to the function or class of its name, and does not replace it.
      if (!this.of(node.id)?.declarations.push(node))
        this.declare(node.id, node, {
          kind: 'variable',
          isTopLevel: node.type === 'TsEnumDeclaration' && this.isTopLevel(node),
        });
    }
  }
}
