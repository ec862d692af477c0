// Binds a tree to DOM that came from the server, and checks that its tags and texts are the expected ones.
import { dialect } from './attribute-rules.ts';
import { adoptLazily, ROWS_TO_WALK } from './adopt-lazily.ts';
import { type Container, Group } from './group.ts';
import { type HostNode, tagOf } from './host.ts';
import type { TaggedElement } from './listeners.ts';
import type { TreeNode } from './node.ts';
import { Hole, type Shape } from './shape.ts';
import { onlyHoleOf, type Spot } from './template.ts';
import { TemplateNode } from './template-node.ts';
import { TextNode, toText } from './text.ts';

type Cursor = ChildNode | null;

/** Comments separate adjacent texts in server HTML. */
export function skipComments(cursor: Cursor): Cursor {
  while (cursor && cursor.nodeType === 8) cursor = cursor.nextSibling;
  return cursor;
}

function mismatch(expected: string, found: Cursor | string): never {
  const shown = typeof found === 'string' ? found : (found?.nodeValue ?? found?.nodeName ?? '');
  throw new Error(
    `[next-blocks] Hydration failed: the server sent "${shown}" where the client rendered "${expected}".`,
  );
}

// The HTML parser rewrites these characters, and React forgives that too. React 18 then restores them.
const asParsed = (text: string): string => text.replace(/\r\n?/g, '\n').replaceAll('\0', '').replaceAll('\uFFFD', '');

function checkText(expected: string, node: Node): void {
  const found = node.textContent!;
  if (found === expected) return;
  if (asParsed(found) !== asParsed(expected)) mismatch(expected, found);
  if (dialect.legacy) node.textContent = expected;
}

function takeText(text: string, parent: Element, cursor: Cursor): Text {
  if (!text) return parent.insertBefore(document.createTextNode(''), cursor);
  cursor = skipComments(cursor);
  if (cursor?.nodeType !== 3) mismatch(text, cursor);
  checkText(text, cursor);
  return cursor as Text;
}

function takeElement(tag: string, cursor: Cursor): Element {
  if ((cursor as Element | null)?.localName === tag) return cursor as Element;
  cursor = skipComments(cursor);
  if ((cursor as Element | null)?.localName?.toLowerCase() !== tag.toLowerCase()) mismatch(`<${tag}>`, cursor);
  return cursor as Element;
}

function checkOnlyText(text: string, element: Element): void {
  if (element.firstElementChild) mismatch(text, element.firstElementChild);
  checkText(text, element);
}

function checkEnd(cursor: Cursor): void {
  if (skipComments(cursor)) mismatch('', cursor);
}

function adoptSpot(node: TemplateNode<Group>, refs: Node[], spot: Spot, element: Element): void {
  const { slots, values } = node;
  const { children } = spot;
  if (spot.ref >= 0) refs[spot.ref] = element;
  const onlyHole = onlyHoleOf(spot.shape as Shape);
  if (onlyHole) {
    const slot = slots?.[onlyHole.index];
    return slot ? adoptChildren(slot, element) : checkOnlyText(toText(values[onlyHole.index]), element);
  }
  if (children.length === 1 && typeof children[0].shape === 'string') return checkOnlyText(children[0].shape, element);

  let cursor = element.firstChild;
  for (let position = 0; position < children.length; position++) {
    const { shape, ref } = children[position];
    let taken: ChildNode;
    if (typeof shape === 'string') {
      taken = takeText(shape, element, cursor);
    } else if (!(shape instanceof Hole)) {
      adoptSpot(node, refs, children[position], (taken = takeElement(shape.tag, cursor)));
    } else if (slots?.[shape.index]) {
      cursor = adopt(slots[shape.index]!, element, cursor);
      continue;
    } else {
      taken = refs[ref] = takeText(toText(values[shape.index]), element, cursor);
    }
    cursor = taken.nextSibling;
  }
  checkEnd(cursor);
}

function adoptRun(container: Container, parent: Element, cursor: Cursor): Cursor {
  const { children } = container;
  container.dom = parent;
  for (let row = 0; row < children.length; row++) {
    const next = row >= ROWS_TO_WALK && adoptLazily(children[row], parent, cursor as Element | null);
    cursor = next ? next.nextSibling : adopt(children[row], parent, cursor);
  }
  return cursor;
}

function adoptChildren(container: Container, parent: Element): void {
  checkEnd(adoptRun(container, parent, parent.firstChild));
}

/** Returns the DOM node after the adopted ones. */
function adopt(node: TreeNode, parent: Element, cursor: Cursor): Cursor {
  if (node instanceof Group) return adoptRun(node, parent, cursor);
  if (node instanceof TextNode) node.dom = takeText(node.text, parent, cursor);
  else adoptInside(node as HostNode, takeElement(tagOf(node)!, cursor));
  return node.lastNode().nextSibling;
}

/** Throws when the DOM differs. Attributes are not compared: React leaves those as the server sent them too. */
export function adoptInside(node: HostNode, element: TaggedElement): void {
  if (node instanceof TemplateNode) {
    const refs: Node[] = Array(node.template.steps.length + 1);
    adoptSpot(node, refs, node.template.root, element);
    node.bind(refs);
  } else {
    node.dom = element;
    element.$$handlers = node;
    if (node.children.length) adoptChildren(node, element);
    else checkOnlyText(toText(node.props.children), element);
  }
}
