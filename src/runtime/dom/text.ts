import { dialect } from './attribute-rules.ts';
import { SingleNode } from './node.ts';
import { keepOptimised } from './keep-optimised.ts';

/** Booleans, null and undefined show nothing, nor does a bigint on React 18. */
export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  return value == null || typeof value === 'boolean' || (typeof value === 'bigint' && dialect.legacy) ? '' : '' + value;
}

/**
 * Sets an element's only text. Like React, it recovers when a translator has replaced the text node.
 * Returns that node, if it was there already.
 */
export function setOnlyText(element: Element, text: string): Text | undefined {
  const child = element.firstChild as Text | null;
  if (!child || child.nodeType !== 3 || child.nextSibling) return void (element.textContent = text);
  child.data = text;
  return child;
}

export class TextNode extends SingleNode<Text> {
  text: string;

  constructor(text: string, dom?: Text) {
    super(null);
    this.text = text;
    this.dom = dom!;
  }

  mount(parent: Element, before: Node | null): void {
    this.dom = parent.insertBefore(document.createTextNode(this.text), before);
  }

  commit(text: string): void {
    this.dom.data = this.text = text;
  }
}

keepOptimised(new TextNode(''));

/** Stands for nothing: it only marks a place. */
export function isEmptyText(node: unknown): boolean {
  return node instanceof TextNode && !node.text;
}
