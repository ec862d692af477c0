// Proves that an element may stand in for an array of rows, somewhere below what a component returns. Two things could
// tell them apart. One is a component on the way that looks at its children. The other is React, if another render puts
// rows with the same keys in the same place: it would keep their nodes and state, and cannot across a change of type.
import { isReacts } from '../source/api.ts';
import { hasDirective, isFunction, rootOf, unwrap } from '../source/ast.ts';
import { cached, type File } from '../source/file.ts';
import { findAttribute } from '../source/jsx.ts';
import type { FunctionNode, Node } from '../source/syntax.ts';
import { type Choice, type ComponentElement, type Content, ContentReader } from '../source/content.ts';
import { isInCatalogue } from './packages.ts';
import { usesOfProp } from './props.ts';
import type { Prover } from './prover.ts';
import { isPlacedAlone } from './summary.ts';

/** The tags and the components on the way to some rows. React keeps nothing below an element whose type changes. */
export type Types = ReadonlySet<string | Node>;

export interface Path {
  /** Among its parent's children. Null for an only child, and for what is returned. */
  index: number | null;
  content: Content;
  inner: Path[];
  types: Types;
}

export interface Search {
  /** Says where a path may end, by giving the types between there and the rows. */
  typesBelow(content: Content): Types | undefined;
  onRefusal?(content: Content, cause: 'looks-at-children' | 'rival'): void;
}

export interface Definition {
  file: File;
  fn: FunctionNode;
}

/** Some code, and the expression in it that gives its component's children, where those are accounted for. */
interface Scope {
  file: File;
  childrenUse?: Node;
}

/** Among the types: there are others, out of sight. */
const UNKNOWN = '*';
const MOST_NESTED_COMPONENTS = 30;
/** These take their children as text, or change what they mean. */
const NEEDS_WRITTEN_CHILDREN = /^(head|noscript|option|picture|script|style|template|textarea|title)$/;
const NEVER_RETURNS = /^(forbidden|notFound|permanentRedirect|redirect|unauthorized)$/;

const hasKey = (content: Content): boolean => 'hasKey' in content && content.hasKey;
const union = (sets: Iterable<string | Node>[]): Types => new Set(sets.flatMap((set) => [...set]));
export const typesOf = (paths: Path[]): Types => union(paths.map(({ types }) => types));

/** The children as they are written, or else whatever an attribute or a spread may give for them. */
function childrenOf(content: Content): Choice[] {
  if (!('children' in content)) return [];
  const { node, children } = content;
  if (children.length || node.type !== 'JSXElement') return children;
  const spreads = node.opening.attributes.flatMap((each) => (each.type === 'SpreadElement' ? each.arguments : []));
  const sources = [spreads.map(unwrap), findAttribute(node, 'children') ?? []].flat();
  return sources.length ? [sources.map((source) => ({ kind: 'opaque', node: source }))] : [];
}

/** The one expression that gives a component's children, if it does no more with them elsewhere than test them. */
function onlyUseOfChildren(file: File, fn: FunctionNode): Node | undefined {
  const uses = usesOfProp(file, fn, 'children').filter(({ kind }) => kind !== 'tested');
  return uses.length === 1 && !uses[0].hasRival && uses[0].kind !== 'escapes' ? uses[0].at : undefined;
}

export class FixedPlaces {
  private readonly prover: Prover;
  private readonly bodies = cached((file: File) =>
    cached((fn: FunctionNode) => ({
      scope: { file, childrenUse: onlyUseOfChildren(file, fn) },
      returned: new ContentReader(file, fn).returnsOf(fn),
    })),
  );
  private depth = 0;

  constructor(prover: Prover) {
    this.prover = prover;
  }

  /** The function behind a tag, if nothing is around it but `memo`, `forwardRef` or `block` with no options. */
  definitionOf(file: File, tag: Node): Definition | undefined {
    const { inner, wrappers } = this.prover.definitions.unwrapped(file, tag);
    if (inner?.kind !== 'written' || inner.binding?.isTopLevel === false || !isFunction(inner.node)) return undefined;
    return wrappers.some(({ call }) => call.arguments.length > 1) ? undefined : { file: inner.file, fn: inner.node };
  }

  isLink(file: File, tag: Node): boolean {
    const used = this.prover.definitions.of(file, tag);
    return used?.kind === 'package' && used.specifier === 'next/link' && used.name === 'default' && isInCatalogue(used);
  }

  /** `places` are an element's children, or the one choice that a component returns. */
  findPaths(file: File, places: Choice[], search: Search): Path[] {
    // A key lets an element take the place of any of its siblings.
    const movable = places.flat().filter((content) => hasKey(content) || content.kind === 'opaque');
    return places.flatMap((choice, index) =>
      choice.flatMap((content) => {
        const [inner, around] = this.findInside(file, content, search);
        const below = search.typesBelow(content);
        if (!below && !inner.length) return [];
        const types = union([below ?? [], around]);
        const isRival = (other: Content): boolean =>
          other !== content && this.mayHoldRows({ file }, other, types, new Set());
        if (!choice.some(isRival) && !(hasKey(content) && movable.some(isRival)))
          return { index: places.length > 1 ? index : null, content, inner, types };
        search.onRefusal?.(content, 'rival');
        return [];
      }),
    );
  }

  private findInside(file: File, content: Content, search: Search): [inner: Path[], types: Iterable<string | Node>] {
    const isElement = 'children' in content && content.node.type.startsWith('JSX');
    const inner = isElement ? this.findPaths(file, childrenOf(content), search) : [];
    if (!isElement || !inner.length) return [[], []];
    const types = typesOf(inner);
    const hasSpread = (content.node as { children: Node[] }).children.some(({ type }) => type === 'JSXSpreadChild');
    let all: Types | undefined = types;
    if (content.kind === 'component') all = this.typesThrough(file, content, types);
    if (content.kind === 'host')
      all = NEEDS_WRITTEN_CHILDREN.test(content.tag) ? undefined : union([[content.tag], types]);
    if (all && !hasSpread) return [inner, all];
    search.onRefusal?.(content, 'looks-at-children');
    return [[], []];
  }

  /** Undefined unless the component does nothing with its children but put them in a fixed place of its own. */
  private typesThrough(file: File, { node }: ComponentElement, inside: Types): Types | undefined {
    const { name } = node.opening;
    if (!file.bindings.of(rootOf(name))?.isTopLevel) return undefined;
    if (isReacts(file.bindings, name, 'Suspense')) return inside;
    const definition = this.definitionOf(file, name);
    if (!definition)
      return isPlacedAlone(this.prover.fatesAtTag(file, node, 'children')) ? union([inside, [UNKNOWN]]) : undefined;
    const { scope, returned } = this.bodies(definition.file)(definition.fn);
    const typesBelow = (content: Content): Types | undefined =>
      content.kind === 'opaque' && content.node === scope.childrenUse ? inside : undefined;
    const paths = this.deeper(() => this.findPaths(scope.file, [returned], { typesBelow }), []);
    return paths.length ? union([[definition.fn], typesOf(paths)]) : undefined;
  }

  /** Whether a keyed element may be found in the content, with only elements of these types around it. */
  private mayHoldRows(scope: Scope, content: Content, types: Types, seen: Set<Node>): boolean {
    const { file } = scope;
    if (content.kind === 'text') return false;
    if (content.kind === 'list' || hasKey(content)) return true;
    if (content.kind === 'opaque') {
      const { node } = content;
      if (node.type !== 'CallExpression') return node !== scope.childrenUse;
      return !file.bindings.isImport(node.callee, /^next\/navigation$/, NEVER_RETURNS);
    }
    const isOnTheWay = (type: string | Node): boolean => types.has(type) || types.has(UNKNOWN);
    const holdsRows = (within: Scope, contents: Content[]): boolean =>
      contents.some((each) => this.mayHoldRows(within, each, types, seen));
    const childrenHoldRows = (): boolean => holdsRows(scope, childrenOf(content).flat());
    if (content.kind !== 'component')
      return (content.kind === 'fragment' || isOnTheWay(content.tag)) && childrenHoldRows();

    const { name } = content.node.opening;
    if (isReacts(file.bindings, name, 'Suspense')) return childrenHoldRows();
    const definition = this.definitionOf(file, name);
    if (!definition) return !this.isLink(file, name) || types.has(UNKNOWN);
    // A client component is a type to React. A server component is only what it returns.
    if (hasDirective(definition.file.source.program.body, 'use client') && !isOnTheWay(definition.fn)) return false;
    if (childrenHoldRows()) return true;
    if (seen.has(definition.fn)) return false;
    seen.add(definition.fn);
    const body = this.bodies(definition.file)(definition.fn);
    return this.deeper(() => holdsRows(body.scope, body.returned), true);
  }

  private deeper<Answer>(ask: () => Answer, whenTooDeep: Answer): Answer {
    if (this.depth >= MOST_NESTED_COMPONENTS) return whenTooDeep;
    this.depth++;
    try {
      return ask();
    } finally {
      this.depth--;
    }
  }
}
