import type { HandlerOwner, TaggedElement } from './listeners.ts';
import { type Placeable, SingleNode } from './node.ts';
import { keepOptimised } from './keep-optimised.ts';
import type { Template } from './template.ts';
import { setOnlyText, toText } from './text.ts';

type NodeGetter = (this: Node) => Node;

// Called directly, these skip a property lookup that would see every kind of element and turn slow.
let getFirstChild: NodeGetter | undefined;
let getNextSibling: NodeGetter;

export function findRefs({ steps }: Template, root: Element): Node[] {
  if (!getFirstChild) {
    const { firstChild, nextSibling } = Object.getOwnPropertyDescriptors(Node.prototype);
    getFirstChild = firstChild.get as NodeGetter;
    getNextSibling = nextSibling.get as NodeGetter;
  }
  const refs: Node[] = Array(steps.length + 1);
  refs[0] = root;
  for (let step = 0; step < steps.length; step++) {
    const { from, descends, hops } = steps[step];
    let node = descends ? getFirstChild.call(refs[from]) : refs[from];
    for (let hop = 0; hop < hops; hop++) node = getNextSibling.call(node);
    refs[step + 1] = node;
  }
  return refs;
}

/** One clone of a template, with the values that it shows. */
export class TemplateNode<Slot extends Placeable = Placeable> extends SingleNode<Element> implements HandlerOwner {
  template: Template;
  values: readonly unknown[];
  /** Undefined until they are needed, in a row that was hydrated without them. */
  refs: Node[] | undefined;
  /** The text node of each only-child hole that has changed, by part. */
  private texts: (Text | undefined)[] | undefined;
  /** By value index: the node in each child hole that holds more than text. */
  slots: (Slot | undefined)[] | undefined;

  constructor(key: string | null, template: Template, values: readonly unknown[]) {
    super(key);
    this.template = template;
    this.values = values;
    this.refs = undefined;
    this.texts = undefined;
    this.slots = undefined;
  }

  mount(parent: Element, before: Node | null): void {
    this.fill(this.template.clone(parent));
    parent.insertBefore(this.dom, before);
  }

  mountInside(root: Element): void {
    root.appendChild(this.template.cloneInside(root));
    this.fill(root);
  }

  private fill(element: Element): void {
    const { template, values, slots } = this;
    const { attributes, holes } = template;
    const refs = this.bind(findRefs(template, element));
    for (let part = 0; part < attributes.length; part++) {
      const { ref, index, set, constant } = attributes[part];
      const value = index < 0 ? constant : values[index];
      if (value !== undefined) set(refs[ref] as Element, value, undefined);
    }
    for (let part = 0; part < holes.length; part++) {
      const { ref, index, isOnlyChild } = holes[part];
      const target = refs[ref];
      const slot = slots?.[index];
      if (!slot) {
        const text = toText(values[index]);
        if (text) target.textContent = text;
      } else if (isOnlyChild) {
        slot.mount(target as Element, null);
      } else {
        slot.mount(target.parentNode as Element, target);
        (target as Text).remove();
      }
    }
  }

  /** Takes charge of DOM nodes, in the order of the template's refs. */
  bind(refs: Node[]): Node[] {
    const { handlers } = this.template;
    this.refs = refs;
    this.dom = refs[0] as Element;
    for (let part = 0; part < handlers.length; part++) (refs[handlers[part].ref] as TaggedElement).$$handlers = this;
    return refs;
  }

  private refAt(ref: number): Node {
    return (this.refs ?? this.bind(findRefs(this.template, this.dom)))[ref];
  }

  /** True for most rows in most renders. They only need to remember their new handlers. */
  showsAlready(values: readonly unknown[]): boolean {
    const { shown } = this.template;
    const previous = this.values;
    for (let part = 0; part < shown.length; part++) if (values[shown[part]] !== previous[shown[part]]) return false;
    return !this.slots;
  }

  /** Writes the attributes and texts that changed. Slots are their owner's to update. */
  commit(values: readonly unknown[]): void {
    const { template, values: previous, slots } = this;
    const { attributes, holes } = template;
    this.values = values;
    for (let part = 0; part < attributes.length; part++) {
      const { ref, index, set } = attributes[part];
      if (index >= 0 && values[index] !== previous[index])
        set(this.refAt(ref) as Element, values[index], previous[index]);
    }
    for (let part = 0; part < holes.length; part++) {
      const { ref, index, isOnlyChild } = holes[part];
      if (values[index] === previous[index] || slots?.[index]) continue;
      const text = toText(values[index]);
      const known = isOnlyChild ? this.texts?.[part] : (this.refAt(ref) as Text);
      if (known && (!isOnlyChild || known.parentNode)) known.data = text;
      else (this.texts ??= Array(holes.length))[part] = setOnlyText(this.refAt(ref) as Element, text);
    }
  }

  handlerOf(element: Element, name: string): unknown {
    const part = this.template.handlers.find((each) => this.refAt(each.ref) === element && each.name === name);
    return part && this.values[part.index];
  }
}

keepOptimised(new TemplateNode(null, undefined as never, []));
