// Runs a function once with placeholders, and turns the nodes it returns into one template.
import { isHandlerName } from '../../rules/names.ts';
import { Hole, type Props, type Shape, type ShapeChild } from '../dom/shape.ts';
import { toText } from '../dom/text.ts';
import { describeChild, isPrimitive, ListDescription } from './lists.ts';
import { createPlaceholderProps, misuse, propNameOf } from './placeholders.ts';
import { isProperty } from './properties.ts';
import { createTemplate, TemplateDescription } from './template-description.ts';
import { type Child, fail, type VNode } from './vnode.ts';

type Getter = (props: Props) => unknown;

/** A prop's name, or how to get a value that is more than one prop. */
type Source = string | Getter;

const isPlainObject = (value: unknown): value is Props =>
  !isPrimitive(value) && Object.getPrototypeOf(value) === Object.prototype;

class BlockReader {
  readonly placed = new Set<string>();

  /** How to get, from real props, what `value` stands for. */
  getter(value: unknown): Getter {
    const source = this.source(value);
    return typeof source === 'string' ? (props) => props[source] : source;
  }

  private source(value: unknown): Source {
    const name = propNameOf(value);
    if (name !== undefined) {
      this.placed.add(name);
      return name;
    }
    if (value instanceof TemplateDescription) return this.template(value);
    if (value instanceof ListDescription || Array.isArray(value)) {
      const getters = (Array.isArray(value) ? value : value.rows).map((row) => this.getter(row));
      return (props) => describeChild(getters.map((get) => get(props)));
    }
    if (!isPlainObject(value) || 'mount' in value) return () => value;
    const getters = Object.entries(value).map(([key, member]) => [key, this.getter(member)] as const);
    return (props) => Object.fromEntries(getters.map(([key, get]) => [key, get(props)]));
  }

  private template(root: TemplateDescription): Getter {
    const sources: Source[] = [];
    const holeFor = (value: unknown): Hole => new Hole(sources.push(this.source(value)) - 1);

    const inlineChild = (value: unknown): ShapeChild[] => {
      if (propNameOf(value) !== undefined) return [holeFor(value)];
      if (isPrimitive(value)) return toText(value) ? [toText(value)] : [];
      if (Array.isArray(value)) return value.flatMap(inlineChild);
      const isInlined = value instanceof TemplateDescription && value.key === undefined;
      return [isInlined ? inline(value.template.shape, value.values) : holeFor(value)];
    };

    const inline = ({ tag, props, children }: Shape, values: readonly unknown[]): Shape => {
      const valueOf = (value: unknown): unknown => (value instanceof Hole ? values[value.index] : value);
      const entries = Object.entries(props).map(([name, written]) => {
        const value = valueOf(written);
        return [name, isPrimitive(value) && !isHandlerName(name) && !isProperty(name, tag) ? value : holeFor(value)];
      });
      const inlined = children.flatMap((child) =>
        typeof child === 'string' || child instanceof Hole ? inlineChild(valueOf(child)) : [inline(child, values)],
      );
      return { tag, props: Object.fromEntries(entries), children: inlined };
    };

    const template = createTemplate(inline(root.template.shape, root.values));
    const getKey = root.key === undefined ? undefined : this.getter(root.key);
    return (props) => {
      const values: unknown[] = Array(sources.length);
      for (let index = 0; index < sources.length; index++) {
        const source = sources[index];
        values[index] = typeof source === 'string' ? props[source] : source(props);
      }
      return new TemplateDescription(template, values, getKey?.(props));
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
