// One element of JSX, patched by itself. In a block, only those that a template cannot hold stay like this.
import { isHandlerName } from '../../rules/names.ts';
import type { HandlerOwner, TaggedElement } from '../dom/listeners.ts';
import { createElementIn, namespaceInside } from '../dom/namespace.ts';
import { SingleNode } from '../dom/node.ts';
import { inWriteOrder, type Props } from '../dom/shape.ts';
import { setOnlyText } from '../dom/text.ts';
import { dialect, isCustomTag, isProperty, setterFor } from './attributes.ts';
import { afterChange, attempt } from './changes.ts';
import { registerHandlerName } from './events.ts';
import { type Field, isFieldProp, isFieldTag, showField } from './fields.ts';
import { describeChild, ListDescription } from './lists.ts';
import { Description, Place } from './place.ts';
import { fail, isPrimitive } from './vnode.ts';

const isBehaviour = (name: string): boolean => /^(ref|autoFocus|dangerouslySetInnerHTML)$/.test(name);

/** A template is cloned, and then has only its attributes and children written. */
export function fitsTemplate({ tag, props }: ElementDescription): boolean {
  if (isFieldTag(tag) || isCustomTag(tag) || /^script$/i.test(tag)) return false;
  return !Object.keys(props).some((name) => isBehaviour(name) || isProperty(name));
}

/** As in React, a `<script>` never runs, so neither a tag nor a text from data can become code. */
function createInert(namespace: string, tag: string): Element {
  const element = createElementIn(namespace, tag);
  if (element.localName !== 'script') return element;
  // A script starts only once. In a document with no window, starting runs nothing.
  element.append(';');
  document.implementation.createHTMLDocument().body.append(element);
  element.replaceChildren();
  return document.adoptNode(element);
}

const markupOf = (props: Props | undefined): unknown =>
  (props?.dangerouslySetInnerHTML as Props | undefined)?.['__html'] ?? undefined;

function check({ ref, children, dangerouslySetInnerHTML: markup }: Props): void {
  if (ref != null && isPrimitive(ref)) fail(`A ref is a function or an object, but got ${String(ref)}.`);
  if (markup == null) return;
  if (isPrimitive(markup) || !('__html' in (markup as object)))
    fail('dangerouslySetInnerHTML takes { __html: markup }.');
  if (children != null) fail('An element can have children or dangerouslySetInnerHTML, but not both.');
}

/** Always a list, so that an only child stays when it gets a sibling. */
function describeChildren(children: unknown): Description {
  const child = describeChild(children);
  const isPlainList = child instanceof ListDescription && child.key === undefined && child.kind === undefined;
  return isPlainList ? child : new ListDescription([child]);
}

/** Returns what undoes it. */
function attach(ref: unknown, element: Element): () => void {
  const set = typeof ref === 'function' ? ref : (current: unknown) => void ((ref as Props).current = current);
  const cleanUp = set(element);
  return typeof cleanUp === 'function' ? cleanUp : () => set(null);
}

class MountedElement extends SingleNode<Element> implements HandlerOwner {
  /** The place of its children, unless they are one text. */
  slots: [Place] | undefined;
  private tag: string;
  private props: Props;
  private detach: (() => void) | undefined = undefined;

  constructor({ tag, props }: ElementDescription, place: Place) {
    super(null);
    this.tag = tag;
    this.props = props;
    this.slots = isPrimitive(props.children) ? undefined : [new Place(describeChildren(props.children), place)];
    // The DOM node is missing if the change has failed on the way.
    if (props.autoFocus && (isFieldTag(tag) || tag === 'button')) afterChange(() => (this.dom as Field)?.focus());
    this.attachLater(place);
  }

  mount(parent: Element, before: Node | null): void {
    this.dom = createInert(namespaceInside(parent), this.tag);
    this.writeAttributes(undefined);
    this.slots?.[0].mount(this.dom, null);
    attempt(() => this.writeContent(undefined));
    parent.insertBefore(this.dom, before);
  }

  update(props: Props, place: Place, withBeforeRemove: boolean): void {
    const previous = this.props;
    this.updateChildren(props.children, place, withBeforeRemove);
    this.props = props;
    if (props.ref !== previous.ref) {
      this.release();
      this.attachLater(place);
    }
    this.writeAttributes(previous);
    attempt(() => this.writeContent(previous));
  }

  release(): void {
    if (this.detach) attempt(this.detach);
    this.detach = undefined;
  }

  handlerOf(_element: Element, name: string): unknown {
    return this.props[name];
  }

  private attachLater(place: Place): void {
    const { ref } = this.props;
    if (!ref) return;
    place.askForRelease();
    afterChange(() => {
      if (this.dom && place.holds(this) && ref === this.props.ref) this.detach ??= attach(ref, this.dom);
    });
  }

  private updateChildren(children: unknown, place: Place, withBeforeRemove: boolean): void {
    const slot = this.slots?.[0];
    if (isPrimitive(children)) {
      slot?.leave(withBeforeRemove);
      slot?.remove();
      this.slots = undefined;
    } else if (slot) {
      slot.show(describeChildren(children), withBeforeRemove);
    } else {
      this.slots = [new Place(describeChildren(children), place)];
      setOnlyText(this.dom, null, markupOf(this.props) === undefined ? this.props.children : '');
      this.slots[0].mount(this.dom, null);
    }
  }

  private writeAttributes(previous: Props | undefined): void {
    const { tag, props } = this;
    for (const name in previous) if (!(name in props)) this.write(name, undefined, previous[name]);
    for (const name in inWriteOrder(tag, props, dialect)) this.write(name, props[name], previous?.[name]);
  }

  private write(name: string, value: unknown, previous: unknown): void {
    const { dom, tag } = this;
    if (value === previous || name === 'children') return;
    if (isHandlerName(name) || (isCustomTag(tag) && name.startsWith('on') && typeof value === 'function')) {
      if (!previous) registerHandlerName(name);
      (dom as TaggedElement).$$handlers = this;
    } else if (!isBehaviour(name) && !isFieldProp(name, tag)) {
      attempt(() => setterFor(name, tag)(dom, value, previous));
    }
  }

  /** All but child nodes, which are there already, as a select's value needs. */
  private writeContent(previous: Props | undefined): void {
    const { dom, props } = this;
    const markup = markupOf(props);
    if (!this.slots && markup === undefined && markupOf(previous) !== undefined) dom.textContent = '';
    if (!this.slots && props.children !== previous?.children) setOnlyText(dom, props.children, previous?.children);
    if (markup !== undefined && markup !== markupOf(previous)) dom.innerHTML = markup as string;
    if (isFieldTag(this.tag)) showField(dom as Field, props, previous);
  }
}

export class ElementDescription extends Description<MountedElement> {
  tag: string;
  props: Props;

  constructor(tag: string, props: Props, key: unknown, kind: unknown = tag) {
    super(kind, key);
    this.tag = tag;
    this.props = props;
  }

  create(place: Place): MountedElement {
    check(this.props);
    return new MountedElement(this, place);
  }

  update(mounted: MountedElement, place: Place, withBeforeRemove: boolean): void {
    check(this.props);
    mounted.update(this.props, place, withBeforeRemove);
  }
}
