// Nodes with no other nodes inside.
import { HTML, namespaceInside } from '../dom/namespace.ts';
import { SingleNode } from '../dom/node.ts';
import { TextNode, toText } from '../dom/text.ts';
import { config } from './config.ts';
import { Description, type Stretch } from './place.ts';
import { fail, isVNode, type VNode } from './vnode.ts';

type Primitive = string | number | bigint | boolean | null | undefined;

export class TextDescription extends Description<TextNode> {
  text: string;

  constructor(value: unknown) {
    super();
    this.text = toText(value);
  }

  create(): TextNode {
    return new TextNode(this.text);
  }

  update(mounted: TextNode): boolean {
    if (mounted.text !== this.text) mounted.commit(this.text);
    return true;
  }
}

class CommentNode extends SingleNode<Comment> {
  mount(parent: Element, before: Node | null): void {
    parent.insertBefore(this.dom, before);
  }
}

class CommentDescription extends Description<CommentNode> {
  text: string;

  constructor(value: unknown) {
    super();
    this.text = toText(value);
  }

  create(): CommentNode {
    return Object.assign(new CommentNode(null), { dom: document.createComment(this.text) });
  }

  update(mounted: CommentNode, previous: this): boolean {
    if (previous.text !== this.text) mounted.dom.data = this.text;
    return true;
  }
}

type MakeNodes = (parent: Element) => ChildNode[];

/** DOM nodes that are made once and never patched. */
class FixedNodes implements Stretch {
  key = null;
  private make: MakeNodes;
  private nodes: ChildNode[] = [];

  constructor(make: MakeNodes) {
    this.make = make;
  }

  mount(parent: Element, before: Node | null): void {
    this.nodes = this.make(parent);
    if (!this.nodes.length) this.nodes.push(document.createTextNode(''));
    this.moveBeforeDOMNode(before, parent);
  }

  moveBeforeDOMNode(before: Node | null, parent: Element): void {
    for (const node of this.nodes) parent.insertBefore(node, before);
  }

  remove(): void {
    for (const node of this.nodes) node.remove();
  }

  firstNode(): Node {
    return this.nodes[0];
  }

  lastNode(): Node {
    return this.nodes.at(-1)!;
  }
}

class FixedDescription extends Description<FixedNodes> {
  /** Nodes with the same identity show the same. */
  private identity: unknown;
  private make: MakeNodes;

  constructor(identity: unknown, make: MakeNodes) {
    super();
    this.identity = identity;
    this.make = make;
  }

  create(): FixedNodes {
    return new FixedNodes(this.make);
  }

  update(_mounted: FixedNodes, previous: this): boolean {
    return previous.identity === this.identity;
  }
}

/** A `<template>` accepts table rows and cells, but makes only HTML elements. */
function parse(markup: string, parent: Element): ChildNode[] {
  const namespace = namespaceInside(parent);
  const isHtml = namespace === HTML;
  const holder = isHtml ? document.createElement('template') : document.createElementNS(namespace, parent.localName);
  holder.innerHTML = markup;
  return [...(isHtml ? (holder as HTMLTemplateElement).content : holder).childNodes];
}

export function text(value: Primitive): VNode {
  return new TextDescription(value);
}

export function comment(value: Primitive): VNode {
  return new CommentDescription(value);
}

/** For trusted markup only: it is not sanitised, so text from users in it could run scripts. */
export function html(markup: string): VNode {
  const source = toText(markup);
  return new FixedDescription(source, (parent) => parse(source, parent));
}

/** `make` runs once, when the first node is made. Each node is a copy of its element or its trusted markup. */
export function createBlock(make: () => Element | string | VNode): () => VNode {
  let original: Element | string | VNode | undefined;
  const parsed = new Map<string, ChildNode[]>();

  function copy(parent: Element): ChildNode[] {
    if (typeof original !== 'string') return [(original as Element).cloneNode(true) as Element];
    const namespace = namespaceInside(parent);
    const markup = config.trimMarkup ? original.replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1') : original;
    if (!parsed.has(namespace)) parsed.set(namespace, parse(markup, parent));
    return parsed.get(namespace)!.map((node) => node.cloneNode(true) as ChildNode);
  }

  return () => {
    original ??= make();
    if (original instanceof Description)
      return Object.assign(Object.create(Object.getPrototypeOf(original)), original, { place: undefined });
    if (typeof original !== 'string' && (isVNode(original) || !original?.nodeType)) {
      fail("createBlock()'s function must return an element, JSX or a string of markup.");
    }
    return new FixedDescription(copy, copy);
  };
}
