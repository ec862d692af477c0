// A template with its values: what compiled JSX evaluates to on its way to the engine.
import type { TemplateFunction } from '../../../rules/contract.ts';
import { fillProps, Hole, type Props, type Shape } from '../../dom/shape.ts';
import { keepOptimised } from '../../dom/keep-optimised.ts';
import { Template } from '../../dom/template.ts';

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

keepOptimised(new Filled(undefined as never, [], null));

const partTemplates = new WeakMap<Shape, Template>();

/** The props of a template's root element, with its child elements as templates of their own. */
export function openRoot({ template: { shape, dialect }, values }: Filled): Props {
  const children = shape.children.map((child) => {
    if (typeof child === 'string') return child;
    if (child instanceof Hole) return values[child.index];
    if (!partTemplates.has(child)) partTemplates.set(child, new Template(child, dialect));
    return new Filled(partTemplates.get(child)!, values, child.key ?? null);
  });
  const props = fillProps(shape, values);
  props.children = children.length > 1 ? children : children[0];
  return props;
}

const insideTemplates = new WeakMap<Template, Template>();

export function withoutRootProps({ template, values }: Filled): Filled {
  if (!insideTemplates.has(template))
    insideTemplates.set(template, new Template({ ...template.shape, props: {} }, template.dialect));
  return new Filled(insideTemplates.get(template)!, values, null);
}
