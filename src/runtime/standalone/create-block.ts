// A node that shows what the user has made: an element, markup or another node.
import { config } from './config.ts';
import { html, ReadyNode } from './leaves.ts';
import { describeChild, ListDescription, type Rows } from './lists.ts';
import { Description, type Place } from './place.ts';
import { fail, isVNode, type VNode } from './vnode.ts';

type Make = () => Element | string | VNode;

const borrowers = new WeakMap<Element, Borrower>();

class Borrower extends ReadyNode {
  /** An element can be in one place only. The one that had it keeps its position with an empty text node. */
  borrow(element: Element): this {
    borrowers.get(element)?.hold(document.createTextNode(''));
    borrowers.set(element, this);
    this.hold(element);
    return this;
  }

  private hold(node: ChildNode): void {
    this.dom.replaceWith(node);
    this.dom = node;
  }
}

class BorrowedDescription extends Description<Borrower> {
  private element: Element;

  constructor(element: Element) {
    super(element);
    this.element = element;
  }

  create(): Borrower {
    return new Borrower(document.createTextNode('')).borrow(this.element);
  }

  update(mounted: Borrower): void {
    if (mounted.dom !== this.element) mounted.borrow(this.element);
  }
}

function describeMade(made: ReturnType<Make>): Description {
  if (typeof made === 'string')
    return describeChild(html(config.trimMarkup ? made.replace(/(^|>)\s*\n\s*(?=<|$)/g, '$1') : made));
  if (isVNode(made)) return describeChild(made);
  if (made?.nodeType !== 1) fail("createBlock()'s function must return an element, JSX or a string of markup.");
  return new BorrowedDescription(made);
}

type Mounted = Rows & { shown: MadeDescription };

class MadeDescription extends Description<Mounted> {
  private make: Make;
  private made: ListDescription | undefined;

  constructor(make: Make) {
    super();
    this.make = make;
  }

  create(place: Place): Mounted {
    return Object.assign(this.content().create(place), { shown: this });
  }

  update(mounted: Mounted, place: Place, withBeforeRemove: boolean): void {
    if (mounted.shown.make === this.make) this.made ??= mounted.shown.made;
    this.content().update(mounted, place, withBeforeRemove);
    mounted.shown = this;
  }

  private content(): ListDescription {
    return (this.made ??= new ListDescription([describeMade(this.make())]));
  }
}

/**
 * A node that shows the very element that `make` returns, or its trusted markup.
 * `make` runs once, when the node is first shown, and not at all if it patches a node with the same function.
 */
export function createBlock(make: Make): VNode {
  if (typeof make !== 'function') fail('createBlock() takes a function: createBlock(() => element).');
  return new MadeDescription(make);
}
