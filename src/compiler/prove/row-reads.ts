// Lists all that a pure component reads of its props, down to the last property. While those reads give what they gave
// before, the component would render the same, with handlers that do the same, even if an object changed in place.
import { isDomEvent } from '../../rules/dom-events.ts';
import { contains, isFunction, parametersOf, unwrap, walk } from '../source/ast.ts';
import type { Binding } from '../source/bindings.ts';
import { ancestorsOf, type File } from '../source/file.ts';
import { hostTagOf, nameOf } from '../source/jsx.ts';
import type { FunctionNode, JSXAttribute, JSXElement, Node } from '../source/syntax.ts';
import type { Prover } from './prover.ts';
import { conditionOf } from './read-conditions.ts';

/** From the least that can be learnt of a value to the most. As `text`, -0 passes for 0. */
const USES = ['identity', 'text', 'anything'] as const;
type Use = (typeof USES)[number];

export interface RowRead {
  /** An expression in terms of `props`. It reads nothing that the component would not. */
  code: string;
  use: Use;
}

interface Path {
  /** Such as `props.row?.label`. */
  code: string;
  depth: number;
  /** Where its last property is read. */
  site: Node;
}

function attributeOf({ bindings, source }: File, value: Node): [JSXAttribute, JSXElement] | undefined {
  const attribute = source.parentOf(bindings.userOf(value).user);
  if (attribute?.type !== 'JSXAttribute' || bindings.userOf(value).user.type !== 'JSXExpressionContainer') return;
  return [attribute, source.parentOf(source.parentOf(attribute)!) as JSXElement];
}

/** The engine renders only pure components, and those call none of their props. */
function isGivenAsHandler(file: File, value: Node): boolean {
  const [attribute, element] = attributeOf(file, value) ?? [];
  return !!attribute && (hostTagOf(element!) ? isDomEvent(nameOf(attribute)) : nameOf(attribute) !== 'children');
}

function useOf(file: File, value: Node): Use {
  const { user, used } = file.bindings.userOf(value);
  if (user.type === 'UnaryExpression' && /^(!|typeof)$/.test(user.operator)) return 'identity';
  if ('test' in user && user.test === used) return 'identity';
  if (user.type === 'BinaryExpression' && /^[!=]==$/.test(user.operator)) return 'identity';
  if (user.type === 'BinaryExpression' && user.operator === '&&' && user.left === used) return 'identity';
  if (user.type === 'TemplateLiteral') return 'text';
  const [attribute, element] = attributeOf(file, value) ?? [];
  if (attribute && hostTagOf(element!)) return isDomEvent(nameOf(attribute)) ? 'identity' : 'text';
  const parent = user.type === 'JSXExpressionContainer' && file.source.parentOf(user);
  return parent && parent.type === 'JSXElement' && hostTagOf(parent) ? 'text' : 'anything';
}

class ReadFinder {
  readonly reads: (Path & { use: Use })[] = [];
  /** Each expression that is a path. */
  readonly paths = new Map<Node, string>();
  private readonly aliases = new Set<Binding>();
  private readonly file: File;
  private readonly fn: FunctionNode;

  constructor(file: File, fn: FunctionNode) {
    this.file = file;
    this.fn = fn;
  }

  followPattern(pattern: Node, path: Path): boolean {
    if (pattern.type === 'AssignmentPattern') return this.add(path, 'anything');
    if (pattern.type === 'Identifier') {
      const binding = this.file.bindings.of(pattern)!;
      this.aliases.add(binding);
      return !binding.isReassigned && binding.references.every((reference) => this.follow(reference, path));
    }
    if (pattern.type !== 'ObjectPattern') return false;
    return pattern.properties.every((property) => {
      if (property.type === 'RestElement' || property.key.type !== 'Identifier') return false;
      const inner = { code: `${path.code}.${property.key.value}`, depth: path.depth + 1, site: property };
      if (property.type === 'KeyValuePatternProperty') return this.followPattern(property.value, inner);
      return property.value ? this.add(inner, 'anything') : this.followPattern(property.key, inner);
    });
  }

  /** An old handler keeps the variables of its own render, so none may hold something that it could change. */
  handlersKeepNoState(prover: Prover): boolean {
    let keepsState = false;
    walk(this.fn, (node) => {
      const binding = this.file.bindings.of(node);
      if (binding?.identifier !== node || this.aliases.has(binding) || this.isInHandler(node)) return;
      if (binding.value === this.fn || !binding.references.some((reference) => this.isInHandler(reference))) return;
      const { value } = binding;
      keepsState ||=
        binding.isReassigned || !value || !(isFunction(unwrap(value)) || prover.isPrimitive(this.file, value));
    });
    return !keepsState;
  }

  private add(path: Path, use: Use): boolean {
    this.reads.push({ ...path, use });
    return path.depth > 0;
  }

  private follow(node: Node, path: Path): boolean {
    const { source, bindings } = this.file;
    // A handler reads on from there when it runs.
    if (path.depth && this.isInHandler(node)) return this.add(path, 'identity');
    this.paths.set(node, path.code);
    const { user, used } = bindings.userOf(node);
    if (user.type === 'VariableDeclarator' && user.init === used) return this.followPattern(user.id, path);
    if (user.type !== 'MemberExpression' || user.object !== used || user.property.type !== 'Identifier')
      return this.add(path, useOf(this.file, node));
    const outer = bindings.userOf(user);
    const isMethod = outer.user.type === 'CallExpression' && outer.user.callee === outer.used;
    if (isMethod && path.depth) return this.add(path, 'anything');
    const chain = source.parentOf(user)!;
    const dot = chain.type === 'OptionalChainingExpression' && chain.optional ? '?.' : '.';
    return this.follow(user, { code: path.code + dot + user.property.value, depth: path.depth + 1, site: user });
  }

  private isInHandler(node: Node): boolean {
    const inside = ancestorsOf(this.file, node).filter((outer) => outer !== this.fn && contains(this.fn, outer));
    const outermost = inside.findLast(isFunction);
    if (!outermost || (outermost.type === 'FunctionDeclaration' && outermost.identifier === node)) return false;
    const { user } = this.file.bindings.userOf(outermost);
    const name = outermost.type === 'FunctionDeclaration' ? outermost.identifier : 'id' in user && user.id;
    const values = name ? this.file.bindings.of(name)?.references : [outermost];
    return !!values?.every((value) => isGivenAsHandler(this.file, value));
  }
}

/** Undefined unless the component and all in it are pure, or if it does more with its props than read properties by name. */
export function rowReadsOf(prover: Prover, file: File, fn: FunctionNode): RowRead[] | undefined {
  const { impurity, unsteadiness } = prover.summaryOf(file, fn);
  if (impurity || unsteadiness) return undefined;
  const [props] = parametersOf(fn);
  const finder = new ReadFinder(file, fn);
  if (props && !finder.followPattern(props, { code: 'props', depth: 0, site: props })) return undefined;
  if (!finder.handlersKeepNoState(prover)) return undefined;

  // A getter or a proxy would notice a read that the component does not make. Props themselves are neither.
  const conditions = finder.reads.map(({ depth, site }) =>
    depth > 1 ? conditionOf(file, fn, site, finder.paths) : '',
  );
  const always = new Set(finder.reads.filter((_, index) => conditions[index] === '').map(({ code }) => code));
  const uses = new Map<string, Use>();
  for (const [index, { code, use }] of finder.reads.entries()) {
    const condition = always.has(code) ? '' : conditions[index];
    if (condition === undefined) return undefined;
    const read = condition ? `${condition} ? ${code} : null` : code;
    uses.set(read, USES[Math.max(USES.indexOf(use), USES.indexOf(uses.get(read) ?? use))]);
  }
  return Array.from(uses, ([code, use]) => ({ code, use }));
}
