// Runs a function once with placeholders, and joins the elements that it returns into templates.
import { isHandlerName } from '../../rules/names.ts';
import { fillProps, Hole, type Props, type Shape, type ShapeChild } from '../dom/shape.ts';
import { toText } from '../dom/text.ts';
import { ElementDescription, fitsTemplate } from './element.ts';
import { describeChild, ListDescription } from './lists.ts';
import { Description } from './place.ts';
import { createPlaceholderProps, misuse, propNameOf } from './placeholders.ts';
import { createTemplate, TemplateDescription } from './template-description.ts';
import { type Child, fail, isPrimitive, type VNode } from './vnode.ts';

type Getter = (props: Props) => unknown;

const isPlaceholder = (value: unknown): boolean => propNameOf(value) !== undefined;

/** Such as a style. Any other object, such as a ref, must stay itself. */
const isObjectWithPlaceholders = (value: unknown): value is Props =>
  !isPrimitive(value) && Object.getPrototypeOf(value) === Object.prototype && Object.values(value!).some(isPlaceholder);

/** The template of a block that is used in another, as the elements it was made from. */
function toElement(shape: Shape, values: readonly unknown[]): ElementDescription {
  const children = shape.children.map((child) =>
    typeof child === 'string' ? child : child instanceof Hole ? values[child.index] : toElement(child, values),
  );
  return new ElementDescription(shape.tag, { ...fillProps(shape, values), children }, undefined);
}

function elementToJoin(value: unknown): ElementDescription | undefined {
  if (value instanceof TemplateDescription) return toElement(value.kind.shape, value.values);
  return value instanceof ElementDescription && fitsTemplate(value) ? value : undefined;
}

class BlockReader {
  readonly placed = new Set<string>();

  /** How to get, from real props, what `value` stands for. */
  getter(value: unknown): Getter {
    const source = this.source(value);
    return typeof source === 'string' ? (props) => props[source] : source;
  }

  /** A prop's name, which is faster than a getter, or else a getter. */
  private source(value: unknown): string | Getter {
    const name = propNameOf(value);
    if (name !== undefined) {
      this.placed.add(name);
      return name;
    }
    if (value instanceof Description) return this.node(value);
    if (Array.isArray(value)) return this.array(value);
    return isObjectWithPlaceholders(value) ? this.object(value) : () => value;
  }

  private array(values: readonly unknown[]): (props: Props) => unknown[] {
    const getters = values.map((value) => this.getter(value));
    return (props) => getters.map((get) => get(props));
  }

  private object(members: Props): (props: Props) => Props {
    const names = Object.keys(members).filter((name) => !isPrimitive(members[name]));
    const getters = names.map((name) => this.getter(members[name]));
    return (props) => {
      const filled = { ...members };
      for (let index = 0; index < names.length; index++) filled[names[index]] = getters[index](props);
      return filled;
    };
  }

  /** The node that was written is the kind of those made from it, so another block's never patch them. */
  private node(written: Description): Getter {
    const getKey = this.getter(written.key);
    const element = elementToJoin(written);
    if (element) return this.template(element, getKey);
    if (written instanceof ElementDescription) {
      const getProps = this.object(written.props);
      return (props) => new ElementDescription(written.tag, getProps(props), getKey(props), written);
    }
    if (written instanceof ListDescription) {
      const getRows = this.array(written.rows);
      return (props) => new ListDescription(getRows(props).map(describeChild), written, getKey(props));
    }
    return (props) => Object.assign(written.copy(), { key: getKey(props) });
  }

  private template(root: ElementDescription, getKey: Getter): Getter {
    const sources: (string | Getter)[] = [];
    const holeFor = (value: unknown): Hole => new Hole(sources.push(this.source(value)) - 1);

    const joinChild = (value: unknown): ShapeChild[] => {
      if (isPrimitive(value)) return toText(value) ? [toText(value)] : [];
      if (Array.isArray(value)) return value.flatMap(joinChild);
      if (!(value instanceof Description) || value.key !== undefined) return [holeFor(value)];
      if (value instanceof ListDescription && value.rows.length === 1) return joinChild(value.rows[0]);
      const element = elementToJoin(value);
      return [element ? join(element) : holeFor(value)];
    };

    const join = ({ tag, props: { children, ...attributes } }: ElementDescription): Shape => {
      const entries = Object.entries(attributes).map(([name, value]) => [
        name,
        isPrimitive(value) && !isHandlerName(name) ? value : holeFor(value),
      ]);
      return { tag, props: Object.fromEntries(entries), children: joinChild(children) };
    };

    const template = createTemplate(join(root));
    return (props) => {
      const values: unknown[] = Array(sources.length);
      for (let index = 0; index < sources.length; index++) {
        const source = sources[index];
        values[index] = typeof source === 'string' ? props[source] : source(props);
      }
      return new TemplateDescription(template, values, getKey(props));
    };
  }
}

/** `render` runs once, with placeholders. The result makes a node from real props; a `key` among them is the node's. */
export function block<BlockProps extends object = Record<string, Child | ((event: never) => unknown)>>(
  render: (props: BlockProps) => Child,
): (props?: BlockProps & { key?: unknown }) => VNode {
  if (typeof render !== 'function') fail('block() takes a function from props to a node: block((props) => <p />).');
  const { props: placeholders, read, close } = createPlaceholderProps();
  const reader = new BlockReader();
  const getNode = reader.getter(render(placeholders as BlockProps));
  close();
  // No trap sees `props.on ? a : b`. It shows as a prop that was read, but put nowhere.
  for (const name of read) if (!reader.placed.has(name)) misuse(name, 'tested, compared or left unused');

  return (props) => {
    const node = describeChild(getNode((props ?? {}) as Props));
    if (props?.key !== undefined) node.key = props.key;
    return node;
  };
}
