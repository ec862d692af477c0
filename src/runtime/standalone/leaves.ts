// Nodes with no other nodes inside.
import { HTML, namespaceInside } from '../dom/namespace.ts';
import { SingleNode } from '../dom/node.ts';
import { TextNode, toText } from '../dom/text.ts';
import { Description, type Stretch } from './place.ts';
import type { Primitive, VNode } from './vnode.ts';

export class TextDescription extends Description<TextNode> {
  private text: string;

  constructor(value: unknown) {
    super();
    this.text = toText(value);
  }

  create(): TextNode {
    return new TextNode(this.text);
  }

  update(mounted: TextNode): void {
    if (mounted.text !== this.text) mounted.commit(this.text);
  }
}

/** A DOM node that is made before it is mounted. */
export class ReadyNode<Dom extends ChildNode = ChildNode> extends SingleNode<Dom> {
  constructor(dom: Dom) {
    super(null);
    this.dom = dom;
  }

  mount(parent: Element, before: Node | null): void {
    parent.insertBefore(this.dom, before);
  }
}

class CommentDescription extends Description<ReadyNode<Comment>> {
  private text: string;

  constructor(value: unknown) {
    super();
    this.text = toText(value);
  }

  create(): ReadyNode<Comment> {
    return new ReadyNode(document.createComment(this.text));
  }

  update({ dom }: ReadyNode<Comment>): void {
    if (dom.data !== this.text) dom.data = this.text;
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

class ParsedNodes implements Stretch {
  key = null;
  private markup: string;
  private nodes: ChildNode[] = [];

  constructor(markup: string) {
    this.markup = markup;
  }

  mount(parent: Element, before: Node | null): void {
    this.nodes = parse(this.markup, parent);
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

/** Its kind is its markup, so other markup replaces it. */
class MarkupDescription extends Description<ParsedNodes> {
  create(): ParsedNodes {
    return new ParsedNodes(this.kind as string);
  }

  update(): void {}
}

export function text(value: Primitive): VNode {
  return new TextDescription(value);
}

export function comment(value: Primitive): VNode {
  return new CommentDescription(value);
}

/** For trusted markup only: it is not sanitised, so text from users in it could run scripts. */
export function html(markup: string): VNode {
  return new MarkupDescription(toText(markup));
}
