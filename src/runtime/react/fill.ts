// A template with its values: what compiled JSX evaluates to on its way to the engine.
import { cloneElement, Fragment, isValidElement, type ReactNode } from 'react';
import type { Needs, TemplateFunction } from '../contract.ts';
import { fillProps, Hole, type Props, type Shape, type ShapeChild } from '../dom/shape.ts';
import { Template } from '../dom/template.ts';
import { areMet } from './callee.ts';
import { type AnyElement, itemsOf, refOf } from './elements.ts';
import { isReactOnlyProp } from './limits.ts';

type CachingFunction = TemplateFunction & { template?: Template | null };

export class Filled {
  template: Template;
  values: readonly unknown[];
  key: string | null;
  /** Absent for a part of a larger template, which never goes back to React alone. */
  render: TemplateFunction | undefined;

  constructor(template: Template, values: readonly unknown[], key: string | null, render?: TemplateFunction) {
    this.template = template;
    this.values = values;
    this.key = key;
    this.render = render;
  }
}

/**
 * Runs the hoisted JSX once with holes for values, so that entities, whitespace and removed props are exactly what
 * the app's own JSX transform makes of them. Null if that transform, or a custom JSX runtime, made something else.
 */
function readTemplate(render: TemplateFunction, count: number): Template | null {
  const holes = Array.from({ length: count }, (_, index) => new Hole(index));
  const unused = new Set<unknown>(holes);

  function readShape(node: unknown): ShapeChild {
    if (unused.delete(node) || typeof node === 'string') return node as Hole | string;
    if (!isValidElement<Props>(node) || typeof node.type !== 'string' || refOf(node)) throw node;
    const { children = [], ...props } = node.props;
    if (Object.keys(props).some(isReactOnlyProp)) throw node;
    for (const value of Object.values(props)) unused.delete(value);
    return { tag: node.type, props, children: [children].flat().map(readShape) };
  }

  try {
    const shape = readShape(render(holes)) as Shape;
    return unused.size ? null : new Template(shape);
  } catch {
    return null;
  }
}

export function fill(
  render: CachingFunction,
  values: readonly unknown[],
  key?: unknown,
  needs?: Needs | boolean,
): unknown {
  if (!areMet(needs)) return render(values, key);
  if (render.template === undefined) render.template = readTemplate(render, values.length);
  if (!render.template) return render(values.map(toElements), key);
  return new Filled(render.template, values, key === undefined ? null : '' + key, render);
}

const partTemplates = new WeakMap<Shape, Template>();

/** The props of a template's root element, with its child elements as templates of their own. */
export function openRoot({ template: { shape }, values }: Filled): Props {
  const children = shape.children.map((child) => {
    if (typeof child === 'string') return child;
    if (child instanceof Hole) return values[child.index];
    if (!partTemplates.has(child)) partTemplates.set(child, new Template(child));
    return new Filled(partTemplates.get(child)!, values, null);
  });
  const props = fillProps(shape, values);
  props.children = children.length > 1 ? children : children[0];
  return props;
}

function mapIfChanged(items: readonly unknown[]): readonly unknown[] {
  let mapped: unknown[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = toElements(items[index]);
    if (!Object.is(item, items[index])) (mapped ??= [...items])[index] = item;
  }
  return mapped ?? items;
}

/** Turns templates back into the elements that were written. What holds no template keeps its identity. */
export function toElements(value: unknown): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (value instanceof Filled) return value.render!(mapIfChanged(value.values), value.key ?? undefined);
  if (isValidElement<Props>(value)) {
    return typeof value.type === 'string' || value.type === Fragment ? withElementChildren(value) : value;
  }
  const items = itemsOf(value);
  const mapped = items && mapIfChanged(items);
  return mapped === items ? value : mapped;
}

export function withElementChildren(element: AnyElement): AnyElement {
  const { children } = element.props;
  const mapped = toElements(children);
  if (Object.is(mapped, children)) return element;
  // Children that were written side by side are frozen in development. Passed as an array, they would need keys.
  const areStatic = Array.isArray(children) && children.length > 1 && Object.isFrozen(children);
  return cloneElement(element, undefined, ...((areStatic ? mapped : [mapped]) as ReactNode[]));
}
