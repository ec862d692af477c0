// Learns a template from hoisted JSX, and pairs it with values.
import type { TemplateFunction } from '../../../rules/contract.ts';
import { Hole, type Shape, type ShapeChild } from '../../dom/shape.ts';
import { Template } from '../../dom/template.ts';
import { isElement, refOf } from '../reconcile/elements.ts';
import { rendering } from '../reconcile/render-pass.ts';
import { Filled } from './filled.ts';
import { isReactOnlyProp, isReactOnlyTag } from '../../../rules/react-only.ts';
import { dialect } from '../../react/react-version.ts';
import { toElements } from './to-elements.ts';

/** A constant that is spread among the children is made part of the template, which then needs it unchanged. */
interface Spread {
  index: number;
  items: unknown[];
}

interface Learned {
  template: Template;
  spreads: Spread[];
}

/**
 * Runs the hoisted JSX once with holes for values, so that entities, whitespace and removed props are exactly what
 * the app's own JSX transform makes of them. Null if that transform, or a custom JSX runtime, made something else.
 */
function learn(render: TemplateFunction, values: readonly unknown[]): Learned | null {
  const spreads: Spread[] = [];
  const holes = values.map((value, index) => {
    const hole = new Hole(index);
    function spread(): Iterator<unknown> {
      if (!Array.isArray(value)) throw value;
      unused.delete(hole);
      spreads.push({ index, items: [...value] });
      return value.values();
    }
    return Object.assign(hole, { [Symbol.iterator]: spread });
  });
  const unused = new Set<unknown>(holes);

  function readShape(node: unknown): ShapeChild {
    if (unused.delete(node) || (node && typeof node === 'string')) return node as Hole | string;
    if (typeof node === 'number') return '' + node;
    if (!isElement(node) || typeof node.type !== 'string' || isReactOnlyTag(node.type) || refOf(node)) throw node;
    const { children = [], ...props } = node.props;
    for (const name in props) {
      if (isReactOnlyProp(name) || typeof props[name] === 'function') throw node;
      unused.delete(props[name]);
    }
    return { tag: node.type, key: node.key, props, children: [children].flat().map(readShape) };
  }

  try {
    const shape = readShape(render(holes)) as Shape;
    return unused.size ? null : { template: new Template(shape, dialect), spreads };
  } catch {
    return null;
  }
}

function hasSameSpreads({ spreads }: Learned, values: readonly unknown[]): boolean {
  return spreads.every(({ index, items }) => {
    const now = values[index] as unknown[];
    return now.length === items.length && items.every((item, position) => item === now[position]);
  });
}

export function fill(
  render: TemplateFunction & { learned?: Learned | null },
  values: readonly unknown[],
  key?: unknown,
  isWanted = true,
): unknown {
  if (!isWanted && !rendering.pass) return render(values, key);
  const learned = render.learned === undefined ? (render.learned = learn(render, values)) : render.learned;
  if (!learned || (learned.spreads.length && !hasSameSpreads(learned, values)))
    return render(values.map(toElements), key);
  return new Filled(learned.template, values, key === undefined ? null : '' + key, render);
}
