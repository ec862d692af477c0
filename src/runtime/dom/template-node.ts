import { type HandlerOwner, markClickable, type TaggedElement } from './listeners.ts';
import { SingleNode, type TreeNode } from './node.ts';
import { keepOptimised } from './keep-optimised.ts';
import { firstOf, nextOf } from './outside-changes.ts';
import type { Template } from './template.ts';
import { setOnlyText, toText } from './text.ts';

type Link = (this: Node) => Node;

// Called directly, these skip a property lookup that would see every kind of element and turn slow.
let getFirstChild: Link | undefined;
let getNextSibling: Link;

/** `isFresh` says that no other code can have touched the nodes. */
function findRefs({ steps }: Template, root: Element, isFresh: boolean): Node[] {
  if (!getFirstChild) {
    const { firstChild, nextSibling } = Object.getOwnPropertyDescriptors(Node.prototype);
    getFirstChild = firstChild.get as Link;
    getNextSibling = nextSibling.get as Link;
  }
  const refs: Node[] = Array(steps.length + 1);
  refs[0] = root;
  for (let step = 0; step < steps.length; step++) {
    const { from, descends, hops } = steps[step];
    let node = refs[from];
    if (descends) node = isFresh ? getFirstChild.call(node) : firstOf(node);
    for (let hop = 0; hop < hops; hop++) node = isFresh ? getNextSibling.call(node) : nextOf(node);
    refs[step + 1] = node;
  }
  return refs;
}

/** One clone of a template, with the values that it shows. */
export class TemplateNode<Slot extends TreeNode = TreeNode> extends SingleNode<Element> implements HandlerOwner {
  template: Template;
  values: readonly unknown[];
  /** Undefined until they are needed, in a row that was hydrated without them. */
  private refs: Node[] | undefined;
  /** By value index: the node in each child hole that holds more than text. */
  slots: (Slot | undefined)[] | undefined;

  constructor(key: string | null, template: Template, values: readonly unknown[]) {
    super(key);
    this.template = template;
    this.values = values;
    this.refs = undefined;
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
    const refs = this.bind(findRefs(template, element, true));
    this.markClickables();
    for (let part = 0; part < attributes.length; part++) {
      const { ref, index, set, constant } = attributes[part];
      const value = index < 0 ? constant : values[index];
      if (value !== undefined) set(refs[ref] as Element, value, undefined);
    }
    for (let part = 0; part < holes.length; part++) {
      const { ref, index, run } = holes[part];
      const target = refs[ref] as ChildNode;
      const slot = slots?.[index];
      const text = !slot && toText(values[index]);
      if (text) {
        target.textContent = text;
      } else if (run) {
        slot?.mount(refs[run.parent] as Element, target);
        if (slot || !this.marksBlanks()) target.remove();
      } else {
        slot?.mount(target as Element, null);
      }
    }
  }

  /** Whether a hole that shows nothing keeps an empty text node. React has none. */
  protected marksBlanks(): boolean {
    return false;
  }

  /** Takes charge of DOM nodes, in the order of the template's refs. */
  bind(refs: Node[]): Node[] {
    const { handlers } = this.template;
    this.refs = refs;
    this.dom = refs[0] as Element;
    for (let part = 0; part < handlers.length; part++) (refs[handlers[part].ref] as TaggedElement).$$handlers = this;
    return refs;
  }

  /** Those that had a handler in `previous` are marked already. */
  markClickables(previous?: readonly unknown[]): void {
    const { clicks } = this.template;
    for (let part = 0; part < clicks.length; part++) {
      const { ref, index } = clicks[part];
      if (this.values[index] && !previous?.[index]) markClickable(this.refAt(ref));
    }
  }

  /** A hole that was hydrated blank has no node. */
  refAt(ref: number): Node {
    return (this.refs ?? this.bind(findRefs(this.template, this.dom, false)))[ref];
  }

  /** True for most rows in most renders. They only need to remember their new handlers. */
  showsAlready(values: readonly unknown[]): boolean {
    const { shown, clicks } = this.template;
    const previous = this.values;
    for (let part = 0; part < shown.length; part++) if (values[shown[part]] !== previous[shown[part]]) return false;
    for (let part = 0; part < clicks.length; part++)
      if (!previous[clicks[part].index] && values[clicks[part].index]) return false;
    return !this.slots;
  }

  /** Writes the attributes and texts that changed. Slots are their owner's to update. */
  commit(values: readonly unknown[]): void {
    const { template, values: previous, slots } = this;
    const { attributes, holes } = template;
    this.values = values;
    this.markClickables(previous);
    for (let part = 0; part < attributes.length; part++) {
      const { ref, index, set } = attributes[part];
      if (index >= 0 && values[index] !== previous[index])
        set(this.refAt(ref) as Element, values[index], previous[index]);
    }
    for (let part = 0; part < holes.length; part++) {
      const { ref, index, run } = holes[part];
      if (values[index] === previous[index] || slots?.[index]) continue;
      const target = this.refAt(ref);
      if (!run) setOnlyText(target as Element, values[index], previous[index]);
      else if (target) (target as Text).data = toText(values[index]);
    }
  }

  handlerOf(element: Element, name: string): unknown {
    const part = this.template.handlers.find((each) => this.refAt(each.ref) === element && each.name === name);
    return part && this.values[part.index];
  }
}

keepOptimised(new TemplateNode(null, undefined as never, []));
