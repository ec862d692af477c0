// Reads what a component returns into a tree of the things that can end up on the page.
import { isOurs, isReacts } from './api.ts';
import { contains, isFunction, lastNameOf, returnsOf, unwrap } from './ast.ts';
import type { File } from './file.ts';
import { findAttribute, hasSpreadProps, hostTagOf, isLiteral, keptChildren } from './jsx.ts';
import type { CallExpression, FunctionNode, JSXChild, JSXElement, JSXFragment, Node } from './syntax.ts';

/** The values that one expression, or one child, can have. */
export type Choice = Content[];

interface Parent<Element> {
  node: Element;
  children: Choice[];
  hasKey: boolean;
}

export type Host = Parent<JSXElement> & { kind: 'host'; tag: string };
export type ComponentElement = Parent<JSXElement> & { kind: 'component'; name: string };
/** An array literal is a fragment too. */
export type Fragment = Parent<JSXElement | JSXFragment | Node> & { kind: 'fragment' };

export interface List {
  kind: 'list';
  node: CallExpression | JSXElement;
  /** Absent when the row function is not written in place. */
  rows?: Choice;
}

export interface Opaque {
  kind: 'opaque';
  node: Node;
  /** `{...items}` among children, which is a list by another name. */
  isSpread?: boolean;
}

export type Content = Host | ComponentElement | Fragment | List | Opaque | { kind: 'text' };

const TEXT: Choice = [{ kind: 'text' }];

export function rowFunctionOf(file: File, node: Node): FunctionNode | undefined {
  let candidate: Node | undefined;
  if (node.type === 'CallExpression') {
    const callee = unwrap(node.callee);
    const name = callee.type === 'MemberExpression' && lastNameOf(callee);
    const isArrayFrom = name === 'from' && file.source.textOf(callee) === 'Array.from';
    if (name === 'map' || name === 'flatMap' || isArrayFrom)
      candidate = node.arguments[isArrayFrom ? 1 : 0]?.expression;
  } else if (node.type === 'JSXElement') {
    const [child, ...others] = keptChildren(node);
    if (child?.type === 'JSXExpressionContainer' && !others.length) candidate = child.expression;
  }
  const fn = candidate && unwrap(candidate);
  return fn && isFunction(fn) && fn.type !== 'ClassMethod' && !fn.async && !fn.generator ? fn : undefined;
}

export function isFor({ bindings }: File, node: Node): boolean {
  return node.type === 'JSXElement' && isOurs(bindings, node.opening.name, 'For');
}

export function isForList(list: List): list is List & { node: JSXElement } {
  return list.node.type === 'JSXElement';
}

/** Reads the content of one component. The same `<For>` always gives the same list. */
export class ContentReader {
  private readonly file: File;
  private readonly component: FunctionNode;
  private readonly forLists = new Map<Node, List>();

  constructor(file: File, component: FunctionNode) {
    this.file = file;
    this.component = component;
  }

  returnsOf(fn: FunctionNode): Choice {
    return returnsOf(fn).flatMap((returned) => this.read(returned));
  }

  readFor(node: JSXElement): List {
    if (!this.forLists.has(node)) {
      const fn = rowFunctionOf(this.file, node);
      this.forLists.set(node, { kind: 'list', node, rows: fn && this.returnsOf(fn) });
    }
    return this.forLists.get(node)!;
  }

  private read(expression: Node): Choice {
    const node = unwrap(expression);
    switch (node.type) {
      case 'JSXElement':
        return [this.readElement(node)];
      case 'JSXFragment':
        return [{ kind: 'fragment', node, children: this.readChildren(node), hasKey: false }];
      case 'ConditionalExpression':
        return [...this.read(node.consequent), ...this.read(node.alternate)];
      case 'BinaryExpression':
        if (node.operator === '&&') return [...TEXT, ...this.read(node.right)];
        return /^(\|\||\?\?)$/.test(node.operator) ? [...this.read(node.left), ...this.read(node.right)] : TEXT;
      case 'ArrayExpression': {
        const children = node.elements.map((element) => (element ? this.read(element.expression) : TEXT));
        return [{ kind: 'fragment', node, children, hasKey: false }];
      }
      case 'CallExpression': {
        const fn = rowFunctionOf(this.file, node);
        return [fn ? { kind: 'list', node, rows: this.returnsOf(fn) } : { kind: 'opaque', node }];
      }
      case 'Identifier':
        return this.readConstant(node) ?? (node.value === 'undefined' ? TEXT : [{ kind: 'opaque', node }]);
      default:
        return isLiteral(node) || /^(TemplateLiteral|UnaryExpression|UpdateExpression)$/.test(node.type)
          ? TEXT
          : [{ kind: 'opaque', node }];
    }
  }

  /** `const rows = items.map(…)`, used once, is as good as written in place. */
  private readConstant(reference: Node): Choice | undefined {
    const { bindings } = this.file;
    const binding = bindings.of(reference);
    if (binding?.kind !== 'const' || !binding.value || !contains(this.component, binding.value)) return undefined;
    if (contains(binding.value, reference)) return undefined;
    const isOnlyCounted = (other: Node): boolean => {
      const { user } = bindings.userOf(other);
      return user.type === 'MemberExpression' && lastNameOf(user) === 'length';
    };
    if (!binding.references.every((other) => other === reference || isOnlyCounted(other))) return undefined;
    const value = unwrap(binding.value);
    const isMemo = value.type === 'CallExpression' && isReacts(bindings, value.callee, 'useMemo');
    const compute = isMemo && value.arguments[0] && unwrap(value.arguments[0].expression);
    return compute && isFunction(compute) ? this.returnsOf(compute) : this.read(value);
  }

  private readElement(node: JSXElement): Content {
    if (isFor(this.file, node)) return this.readFor(node);
    const { name } = node.opening;
    const tag = hostTagOf(node);
    const parent = { node, children: this.readChildren(node), hasKey: !!findAttribute(node, 'key') };
    if (tag) return { kind: 'host', tag, ...parent };
    const isFragment = isReacts(this.file.bindings, name, 'Fragment') && !findAttribute(node, 'ref');
    if (isFragment && !hasSpreadProps(node) && !findAttribute(node, 'children')) return { kind: 'fragment', ...parent };
    return { kind: 'component', name: this.nameOf(name), ...parent };
  }

  private nameOf(name: Node): string {
    return name.type === 'JSXMemberExpression'
      ? `${this.nameOf(name.object)}.${name.property.value}`
      : lastNameOf(name)!;
  }

  private readChildren(node: { children: JSXChild[] }): Choice[] {
    return keptChildren(node).map((child) => {
      if (child.type === 'JSXText') return TEXT;
      const choice = this.read('expression' in child ? child.expression : child);
      const isSpread = child.type === 'JSXSpreadChild';
      return isSpread
        ? choice.map((content) => (content.kind === 'opaque' ? { ...content, isSpread } : content))
        : choice;
    });
  }
}

/** Everything directly inside some content. */
export function partsOf(content: Content): Content[] {
  return 'children' in content ? content.children.flat() : content.kind === 'list' ? (content.rows ?? []) : [];
}

const holdersOfLists = new WeakMap<Content, boolean>();

/** At any depth. */
export function hasList(content: Content): boolean {
  if (!holdersOfLists.has(content))
    holdersOfLists.set(content, content.kind === 'list' || partsOf(content).some(hasList));
  return holdersOfLists.get(content)!;
}
