// Where each name of a file is declared and used. Built once for a file, and only if it has a macro.
import type { Module, Span } from '@swc/core';

/** Any node. SWC's published types miss several shapes that its parser gives, so fields are read loosely. */
export interface Syntax {
  type?: string;
  span: Span;
  [field: string]: any;
}

export interface Binding {
  name: string;
  /** The declarator, function, class, enum, parameter list or import that declares it; several if redeclared. */
  declarations: Syntax[];
  references: Syntax[];
}

export interface Bindings {
  bindingOf(identifier: Syntax): Binding;
  parentOf(node: Syntax): Syntax;
  ancestorsOf(node: Syntax): Syntax[];
}

const TYPE_FIELDS = /^(span|type(Annotation|Arguments|Parameters|Params)|returnType|superTypeParams|implements)$/;
const TYPE_NODES = /^Ts(InterfaceDeclaration|TypeAliasDeclaration|IndexSignature)$/;

const isOverload = (node: Syntax): boolean => node.type === 'FunctionDeclaration' && !node.body;

/** The children that exist at run time. */
export const childrenOf = (node: Syntax): Syntax[] =>
  Object.entries(node)
    .flatMap(([field, value]) => (typeof value === 'object' && !TYPE_FIELDS.test(field) ? value : []))
    .filter((child) => child && !child.declare && !TYPE_NODES.test(child.type) && !isOverload(child));

/** Property names and labels are identifiers too, but have no scope. */
export const isVariable = (node: Syntax): boolean => node.type === 'Identifier' && node.ctxt > 0;

export const isFunction = (node: Syntax): boolean => Array.isArray(node.params);

export const contains = (outer: Syntax, inner: Syntax): boolean =>
  outer.span.start <= inner.span.start && inner.span.end <= outer.span.end;

/** The identifiers and member expressions that a pattern assigns to. */
export function targetsOf(pattern: Syntax | null | undefined): Syntax[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'VariableDeclaration':
      return pattern.declarations.flatMap((declarator: Syntax) => targetsOf(declarator.id));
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
      return [pattern!];
  }
}

function declaredBy(node: Syntax): Syntax[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map((specifier: Syntax) => specifier.local);
  if (/^(VariableDeclarator|Ts(Enum|Module|ImportEquals)Declaration)$/.test(node.type!)) return targetsOf(node.id);
  if (/^(CatchClause|SetterProperty)$/.test(node.type!)) return targetsOf(node.param);
  return [node.identifier, ...(node.params ?? [])].flatMap(targetsOf);
}

function collect(program: Module): Bindings {
  const bindings = new Map<string, Binding>();
  const parents = new Map<Syntax, Syntax>();
  const declared = new Set<Syntax>();

  function bindingOf({ value: name, ctxt }: Syntax): Binding {
    const key = `${name}#${ctxt}`;
    if (!bindings.has(key)) bindings.set(key, { name, declarations: [], references: [] });
    return bindings.get(key)!;
  }

  // A loop, because a long chain of operators nests deeper than the call stack.
  const pending: Syntax[] = [program];
  for (let node; (node = pending.pop());) {
    if (isVariable(node) && !declared.has(node)) bindingOf(node).references.push(node);
    for (const identifier of declaredBy(node)) {
      declared.add(identifier);
      bindingOf(identifier).declarations.push(node);
    }
    for (const child of childrenOf(node)) {
      parents.set(child, node);
      pending.push(child);
    }
  }

  function ancestorsOf(node: Syntax): Syntax[] {
    const ancestors = [];
    for (let parent = parents.get(node); parent; parent = parents.get(parent)) ancestors.push(parent);
    return ancestors;
  }

  return { bindingOf, ancestorsOf, parentOf: (node) => parents.get(node)! };
}

const cache = new WeakMap<Module, Bindings>();

export function bindingsOf(program: Module): Bindings {
  if (!cache.has(program)) cache.set(program, collect(program));
  return cache.get(program)!;
}
