// Binds a tree to DOM that came from the server, and checks that its tags and texts are the expected ones.
import { adoptLazily, ROWS_TO_WALK } from './adopt-lazily.ts';
import type { Dialect } from './dialect.ts';
import { type Container, Group } from './group.ts';
import { type HostNode, tagOf } from './host.ts';
import { markClickable, type TaggedElement } from './listeners.ts';
import { BLANK, type TreeNode } from './node.ts';
import { disturbed } from './outside-changes.ts';
import { Hole, type Shape } from './shape.ts';
import { onlyHoleOf, type Spot } from './template.ts';
import { TemplateNode } from './template-node.ts';
import { fillsElement, TextNode, toText } from './text.ts';

type Cursor = ChildNode | null;

/** Comments separate adjacent texts in server HTML. */
function skipComments(cursor: Cursor): Cursor {
  while (cursor && cursor.nodeType === 8) cursor = cursor.nextSibling;
  return cursor;
}

function mismatch(expected: string, found: Cursor | string): never {
  const shown = typeof found === 'string' ? found : (found?.nodeValue ?? found?.nodeName ?? '');
  throw new Error(
    `[next-blocks] Hydration failed: the server sent "${shown}" where the client rendered "${expected}".`,
  );
}

// The HTML parser rewrites these characters, and React forgives that too.
const asParsed = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\0', '').replaceAll('\uFFFD', '');

function checkText(expected: string, node: Node, dialect: Dialect): void {
  const found = node.textContent!;
  if (found === expected) return;
  if (asParsed(found) !== asParsed(expected)) mismatch(expected, found);
  if (dialect.restoresParsedText) node.textContent = expected;
}

function takeText(text: string, cursor: Cursor, dialect: Dialect): Text {
  cursor = skipComments(cursor);
  if (cursor?.nodeType !== 3) mismatch(text, cursor);
  checkText(text, cursor, dialect);
  return cursor as Text;
}

function takeElement(tag: string, cursor: Cursor): Element {
  if ((cursor as Element | null)?.localName === tag) return cursor as Element;
  cursor = skipComments(cursor);
  if ((cursor as Element | null)?.localName?.toLowerCase() !== tag.toLowerCase()) mismatch(`<${tag}>`, cursor);
  return cursor as Element;
}

function checkEnd(cursor: Cursor, parent: Element, dialect: Dialect): void {
  if (!skipComments(cursor)) return;
  if (!dialect.toleratesFormExtras || !/^(button|form)$/.test(parent.localName)) mismatch('', cursor);
  disturbed.add(parent);
}

/** Like React, it accepts elements around an only text, such as the link that a phone puts around a number. */
function checkOnlyText(value: unknown, element: Element, dialect: Dialect): void {
  if (fillsElement(value)) checkText(toText(value), element, dialect);
  else checkEnd(element.firstChild, element, dialect);
}

function adoptSpot(node: TemplateNode<Group>, refs: Node[], spot: Spot, element: Element): void {
  const { slots, values } = node;
  const { dialect } = node.template;
  const { children } = spot;
  if (spot.ref >= 0) refs[spot.ref] = element;
  const onlyHole = onlyHoleOf(spot.shape as Shape);
  if (onlyHole) {
    const slot = slots?.[onlyHole.index];
    return slot ? adoptChildren(slot, element, dialect) : checkOnlyText(values[onlyHole.index], element, dialect);
  }
  if (children.length === 1 && typeof children[0].shape === 'string')
    return checkText(children[0].shape, element, dialect);

  let cursor = element.firstChild;
  for (let position = 0; position < children.length; position++) {
    const { shape, ref } = children[position];
    let taken: ChildNode;
    if (typeof shape === 'object' && !(shape instanceof Hole)) {
      adoptSpot(node, refs, children[position], (taken = takeElement(shape.tag, cursor)));
    } else {
      const slot = shape instanceof Hole && slots?.[shape.index];
      const text = !slot && toText(shape instanceof Hole ? values[shape.index] : shape);
      if (slot) cursor = adoptRun(slot, element, cursor, dialect);
      if (!text) continue;
      taken = takeText(text, cursor, dialect);
      if (ref >= 0) refs[ref] = taken;
    }
    cursor = taken.nextSibling;
  }
  checkEnd(cursor, element, dialect);
}

/** Returns the DOM node after the adopted ones. */
function adoptRun(container: Container, parent: Element, cursor: Cursor, dialect: Dialect): Cursor {
  const { children } = container;
  container.dom = parent;
  for (let row = 0; row < children.length; row++) {
    const next = row >= ROWS_TO_WALK && adoptLazily(children[row], parent, cursor as Element | null);
    cursor = next ? next.nextSibling : adopt(children[row], parent, cursor, dialect);
  }
  return cursor;
}

function adoptChildren(container: Container, parent: Element, dialect: Dialect): void {
  checkEnd(adoptRun(container, parent, parent.firstChild, dialect), parent, dialect);
}

function adopt(node: TreeNode, parent: Element, cursor: Cursor, dialect: Dialect): Cursor {
  if (node === BLANK) return cursor;
  if (node instanceof Group) return adoptRun(node, parent, cursor, dialect);
  if (node instanceof TextNode) node.dom = takeText(node.text, cursor, dialect);
  else adoptInside(node as HostNode, takeElement(tagOf(node)!, cursor));
  return (node as HostNode | TextNode).dom.nextSibling;
}

/** Throws when the DOM differs. Attributes are not compared: React leaves those as the server sent them too. */
export function adoptInside(node: HostNode, element: TaggedElement): void {
  if (node instanceof TemplateNode) {
    const refs: Node[] = Array(node.template.steps.length + 1);
    adoptSpot(node, refs, node.template.root, element);
    node.bind(refs);
    node.markClickables();
  } else {
    node.dom = element;
    element.$$handlers = node;
    if (node.props.onClick) markClickable(element);
    if (node.children.length) adoptChildren(node, element, node.dialect);
    else checkOnlyText(node.props.children, element, node.dialect);
  }
}
