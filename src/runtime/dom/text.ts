import { SingleNode } from './node.ts';
import { keepOptimised } from './keep-optimised.ts';

export const isBlank = (value: unknown): boolean => value == null || typeof value === 'boolean' || value === '';

/** Booleans, null and undefined show nothing. */
export function toText(value: unknown): string {
  return typeof value === 'string' ? value : isBlank(value) ? '' : '' + value;
}

/** With such a value as its only child, an element's whole content is React's, whatever other code has put there. */
export const fillsElement = (value: unknown): boolean =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';

/** Changes an element's only child from one primitive to another. Like React, it undoes a translator's work. */
export function setOnlyText(element: Element, value: unknown, previous: unknown): void {
  if (!fillsElement(value) && !fillsElement(previous)) return;
  const text = toText(value);
  const child = text && element.firstChild;
  if (child && child === element.lastChild && child.nodeType === 3) (child as Text).data = text;
  else element.textContent = text;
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
