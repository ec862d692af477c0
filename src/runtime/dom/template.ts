// Works out, once for a shape, how to reach and write each of its holes in a clone.
import { attributeSetter, type AttributeSetter } from './attributes.ts';
import type { Dialect } from './dialect.ts';
import { isHandlerName } from '../../rules/names.ts';
import { isImageTag } from '../../rules/image-tags.ts';
import { createElementIn, namespaceInside } from './namespace.ts';
import { Hole, inWriteOrder, type Shape, type ShapeChild } from './shape.ts';

/** `ref` is a place in an instance's list of DOM nodes, `index` one in its values. */
interface Part {
  ref: number;
  index: number;
}

interface AttributePart extends Part {
  set: AttributeSetter;
  /** Used when `index` is -1. */
  constant: unknown;
}

export interface ChildPart extends Part {
  /** Absent for an only child, whose ref is its parent. Any other has a text node of its own. */
  run: Run | undefined;
}

/** Holes that stand side by side. */
export interface Run {
  parts: ChildPart[];
  /** The refs of their parent, and of the static node after them, which is -1 if there is none. */
  parent: number;
  end: number;
}

interface HandlerPart extends Part {
  name: string;
}

interface ClickPart extends Part {
  /** Its element's place among the template's, in document order. */
  position: number;
}

/** Reaches a ref from an earlier one: into its first child or not, then along the siblings. */
interface Step {
  from: number;
  descends: boolean;
  hops: number;
}

/** A shape's tree, with the ref of each node that has one, else -1. */
export interface Spot {
  shape: ShapeChild;
  ref: number;
  children: Spot[];
}

function isDynamic(shape: ShapeChild): boolean {
  if (typeof shape === 'string') return false;
  if (shape instanceof Hole) return true;
  return Object.values(shape.props).some((value) => value instanceof Hole) || shape.children.some(isDynamic);
}

export function onlyHoleOf({ children }: Shape): Hole | undefined {
  return children.length === 1 && children[0] instanceof Hole ? children[0] : undefined;
}

export class Template {
  shape: Shape;
  dialect: Dialect;
  steps: Step[] = [];
  attributes: AttributePart[] = [];
  holes: ChildPart[] = [];
  handlers: HandlerPart[] = [];
  clicks: ClickPart[] = [];
  /** The indexes of the values that are written to the DOM, which handlers are not. */
  shown: number[] = [];
  elementCount = 0;
  hasImages = false;
  root: Spot;
  private constants = new Map<Shape, string[]>();
  private prototypes = new Map<string, Node>();
  private setterFor: typeof attributeSetter;

  constructor(shape: Shape, dialect: Dialect, setterFor = attributeSetter) {
    this.setterFor = setterFor;
    this.shape = shape;
    this.dialect = dialect;
    this.root = this.plan(shape, 0);
    for (const { index } of [...this.attributes, ...this.holes]) if (index >= 0) this.shown.push(index);
  }

  clone(parent: Element): Element {
    const namespace = namespaceInside(parent);
    let prototype = this.prototypes.get(namespace);
    if (!prototype) this.prototypes.set(namespace, (prototype = this.build(this.shape, namespace)));
    return prototype.cloneNode(true) as Element;
  }

  /** Only the children, for a root that someone else has made. A template is used in one way or the other. */
  cloneInside({ namespaceURI }: Element): Node {
    let prototype = this.prototypes.get(namespaceURI!);
    if (!prototype) {
      const fragment = document.createDocumentFragment();
      fragment.append(...this.build(this.shape, namespaceURI!).childNodes);
      this.prototypes.set(namespaceURI!, (prototype = fragment));
    }
    return prototype.cloneNode(true);
  }

  private plan(shape: ShapeChild, ref: number): Spot {
    const spot: Spot = { shape, ref, children: [] };
    if (typeof shape === 'string' || shape instanceof Hole) return spot;
    this.elementCount++;
    this.hasImages ||= isImageTag(shape.tag);
    this.planProps(shape, ref);
    const onlyHole = onlyHoleOf(shape);
    if (onlyHole) {
      this.holes.push({ ref, index: onlyHole.index, run: undefined });
      return spot;
    }
    let from = ref;
    let fromPosition = 0;
    let run: Run | undefined;
    spot.children = shape.children.map((child, position) => {
      if (!run && !isDynamic(child)) return this.plan(child, -1);
      from = this.steps.push({ from, descends: from === ref, hops: position - fromPosition });
      fromPosition = position;
      if (child instanceof Hole) {
        run ??= { parts: [], parent: ref, end: -1 };
        const part = { ref: from, index: child.index, run };
        run.parts.push(part);
        this.holes.push(part);
      } else if (run) {
        run.end = from;
        run = undefined;
      }
      return this.plan(child, from);
    });
    return spot;
  }

  private planProps(shape: Shape, ref: number): void {
    const constants: string[] = [];
    let followsHole = false;
    for (const [name, value] of Object.entries(inWriteOrder(shape.tag, shape.props, this.dialect))) {
      if (value === undefined) continue;
      const index = value instanceof Hole ? value.index : -1;
      if (index >= 0 && isHandlerName(name)) {
        this.handlers.push({ ref, index, name });
        if (name === 'onClick') this.clicks.push({ ref, index, position: this.elementCount - 1 });
      } else if ((followsHole ||= index >= 0)) {
        // A constant after a hole is set on each clone, so that attributes stand in the order they were written.
        this.attributes.push({ ref, index, set: this.setterFor(name, shape.tag, this.dialect), constant: value });
      } else {
        constants.push(name);
      }
    }
    this.constants.set(shape, constants);
  }

  // Built by DOM calls, not from markup: the HTML parser would repair nesting that React keeps.
  private build(shape: Shape, namespace: string): Element {
    const element = createElementIn(namespace, shape.tag);
    for (const name of this.constants.get(shape)!) {
      this.setterFor(name, shape.tag, this.dialect)(element, shape.props[name], undefined);
    }
    for (const child of onlyHoleOf(shape) ? [] : shape.children) {
      if (child instanceof Hole) element.append('');
      else element.append(typeof child === 'string' ? child : this.build(child, namespaceInside(element)));
    }
    return element;
  }
}
