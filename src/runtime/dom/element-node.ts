import { attributeSetter } from './attributes.ts';
import type { Dialect } from './dialect.ts';
import { type Container, mountAll, NO_CHILDREN } from './group.ts';
import { type HandlerOwner, markClickable, type TaggedElement } from './listeners.ts';
import { createElementIn, namespaceInside } from './namespace.ts';
import { SingleNode, type TreeNode } from './node.ts';
import { inWriteOrder, type Props } from './shape.ts';
import { keepOptimised } from './keep-optimised.ts';
import { setOnlyText, toText } from './text.ts';

/** An element with no template: its props are only known as it renders. */
export class ElementNode extends SingleNode<Element> implements Container, HandlerOwner {
  tag: string;
  props: Props;
  dialect: Dialect;
  /** While empty, the element holds `props.children` as plain text. */
  children: readonly TreeNode[];

  constructor(key: string | null, tag: string, props: Props, dialect: Dialect) {
    super(key);
    this.tag = tag;
    this.props = props;
    this.dialect = dialect;
    this.children = NO_CHILDREN;
  }

  mount(parent: Element, before: Node | null): void {
    const props = inWriteOrder(this.tag, this.props, this.dialect);
    const element = (this.dom = createElementIn(namespaceInside(parent), this.tag));
    for (const name in props) {
      if (name !== 'children' && props[name] != null && Object.hasOwn(props, name))
        this.write(name, props[name], undefined);
    }
    this.mountInside(element);
    parent.insertBefore(element, before);
  }

  mountInside(element: Element): void {
    this.dom = element;
    if (this.children.length) return mountAll(this.children, element, null);
    const text = toText(this.props.children);
    if (text) element.textContent = text;
  }

  /** Takes new props, and writes the text. Attributes are a step of their own, as most renders change none. */
  commit(props: Props): void {
    const { children } = this.props;
    this.props = props;
    if (!this.children.length && props.children !== children) setOnlyText(this.dom, props.children, children);
  }

  writeAttributes(props: Props, previous: Props): void {
    for (const name in previous) {
      if (name !== 'children' && !(name in props) && previous[name] != null)
        this.write(name, undefined, previous[name]);
    }
    for (const name in props) {
      if (name !== 'children' && props[name] !== previous[name]) this.write(name, props[name], previous[name]);
    }
  }

  handlerOf(_element: Element, name: string): unknown {
    return this.props[name];
  }

  private write(name: string, value: unknown, previous: unknown): void {
    if (typeof value === 'function') (this.dom as TaggedElement).$$handlers = this;
    if (name === 'onClick' && value && !previous) markClickable(this.dom);
    attributeSetter(name, this.tag, this.dialect)(this.dom, value, previous);
  }
}

keepOptimised(new ElementNode(null, '', {}, undefined as never));
