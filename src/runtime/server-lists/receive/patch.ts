// Brings the inside of sealed rows up to date, keeping the nodes that React would keep.
// React makes a sample of each new or changed element, outside the document, and that is copied. So the browser needs no
// table of attributes, and an update never waits for more code.
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import { jsx } from 'react/jsx-runtime';
import type { Props } from '../../dom/shape.ts';
import { bind, type Element, nodesIn, type Part, TEXT } from './parts.ts';

const NONE: Props = {};

/** The parts that have nodes, through arrays and fragments. */
const flatten = (parts: Part[]): Part[] =>
  parts.flatMap((part) => (typeof part.type === 'string' ? part : flatten(part.parts)));

const changedNames = (old: Props, next: Props): string[] =>
  Object.keys({ ...old, ...next }).filter((name) => !Object.is(old[name], next[name]));

function copyAttributes(node: HTMLElement, before: HTMLElement, after: HTMLElement, styles: string[]): void {
  for (const { name } of before.attributes)
    if (name !== 'style' && !after.hasAttribute(name)) node.removeAttribute(name);
  for (const attribute of after.attributes) {
    const { name, value } = attribute;
    if (name !== 'style' && value !== before.getAttribute(name)) node.setAttributeNode(attribute.cloneNode() as Attr);
  }
  for (const name of styles) {
    if (name.startsWith('--')) node.style.setProperty(name, after.style.getPropertyValue(name));
    else node.style[name as 'top'] = after.style[name as 'top'];
  }
}

function setText(node: ChildNode, text: string): void {
  const { firstChild } = node;
  if (firstChild === node.lastChild && firstChild?.nodeName === TEXT) firstChild.nodeValue = text;
  else node.textContent = text;
}

export class Patch {
  private readonly changes: (() => unknown)[] = [];
  private readonly samples: ReactNode[] = [];
  private readonly shelf = document.createElement('div');

  /** To be rendered beside the rows, so that the samples exist when the patch is committed. */
  renderSamples(): ReactNode {
    return this.samples.length > 0 && createPortal(this.samples, this.shelf);
  }

  commit(): void {
    for (const change of this.changes) change();
  }

  updateInside(old: Part, next: Part): void {
    const parent = (next.node = old.node!);
    this.match(old, next);
    const [before, after] = [flatten(old.parts), flatten(next.parts)];
    const isSame = before.length === after.length && before.every(({ node }, index) => node === after[index].node);
    if (old.text && !next.text) this.changes.push(() => (parent.textContent = ''));
    if (!isSame) this.rearrange(parent, before, after);
    if (next.text && next.text !== old.text) this.changes.push(() => setText(parent, next.text!));
  }

  private addSample(element: ReactNode, parent: Node): () => HTMLElement {
    const { namespaceURI, localName } = parent as globalThis.Element;
    const root = (localName !== 'foreignObject' && /svg|Math/.exec(namespaceURI!)?.[0].toLowerCase()) || 'div';
    const index = this.samples.push(jsx(root as 'div', { children: element })) - 1;
    return () => this.shelf.childNodes[index].firstChild as HTMLElement;
  }

  private match(old: Part, next: Part): void {
    const byId = new Map(old.parts.map((part) => [part.id, part]));
    for (const part of next.parts) {
      const takesFirst = part.isAlone && part.id === 0;
      const rival = takesFirst ? old.parts.find(({ id }) => typeof id === 'number') : byId.get(part.id);
      if (rival?.type !== part.type) continue;
      byId.delete(rival.id);
      if (typeof part.type === 'number') {
        this.match(rival, part);
      } else if (part.type === TEXT) {
        const node = (part.node = rival.node!);
        if (rival.value !== part.value) this.changes.push(() => (node.nodeValue = part.value as string));
      } else {
        this.updateAttributes(rival, part);
        this.updateInside(rival, part);
      }
    }
  }

  private updateAttributes({ node, value, type }: Part, next: Part): void {
    const both = [value, next.value].map((element) => (element as Element).props);
    const styles = changedNames(...(both.map(({ style }) => style ?? NONE) as [Props, Props]));
    if (!styles.length && changedNames(both[0], both[1]).every((name) => name === 'children' || name === 'style'))
      return;
    const [before, after] = both.map((props) =>
      this.addSample(jsx(type as 'div', { ...props, children: null }), node!),
    );
    this.changes.push(() => copyAttributes(node as HTMLElement, before(), after(), styles));
  }

  /** Like React, this moves the nodes that have fallen behind a later one. */
  private rearrange(parent: ChildNode, before: Part[], after: Part[]): void {
    const unused = new Map(before.map(({ node }, index) => [node, index]));
    const placed = new Set<Part>();
    let highest = 0;
    for (const part of after) {
      const index = unused.get(part.node) ?? -1;
      unused.delete(part.node);
      if (index < highest) placed.add(part);
      else highest = index;
      if (index >= 0) continue;
      const sample = part.type !== TEXT && this.addSample(part.value as ReactNode, parent);
      this.changes.push(() => bind(part, nodesIn(sample ? sample().cloneNode(true) : new Text(part.value as string))));
    }
    this.changes.push(() => {
      for (const node of unused.keys()) node!.remove();
      after.reduceRight<Node | null>(
        (following, part) => (placed.has(part) ? parent.insertBefore(part.node!, following) : part.node!),
        null,
      );
    });
  }
}
