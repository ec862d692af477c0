// What a block gives: a template, and the values for its holes.
import { keepOptimised } from '../dom/keep-optimised.ts';
import type { Shape } from '../dom/shape.ts';
import { Template } from '../dom/template.ts';
import { TemplateNode } from '../dom/template-node.ts';
import { dialect, setterFor } from './attributes.ts';
import { registerHandlerName } from './events.ts';
import { describeChild } from './lists.ts';
import { Description, Place } from './place.ts';
import { isPrimitive } from './vnode.ts';

export function createTemplate(shape: Shape): Template {
  const template = new Template(shape, dialect, setterFor);
  for (const { name } of template.handlers) registerHandlerName(name);
  return template;
}

class MountedTemplate extends TemplateNode<Place> {
  protected override marksBlanks(): boolean {
    return true;
  }
}

/** A hole that held text gets its first node. */
function openSlot(mounted: MountedTemplate, part: number, slot: Place): void {
  const { ref, index, run } = mounted.template.holes[part];
  const target = mounted.refAt(ref) as ChildNode;
  (mounted.slots ??= [])[index] = slot;
  target.textContent = '';
  slot.mount((run ? target.parentNode : target) as Element, run ? target : null);
  if (run) target.remove();
}

export class TemplateDescription extends Description<MountedTemplate> {
  declare kind: Template;
  values: readonly unknown[];

  constructor(template: Template, values: readonly unknown[], key: unknown) {
    super(template, key);
    this.values = values;
  }

  create(place: Place): MountedTemplate {
    const { kind: template, values } = this;
    const mounted = new MountedTemplate(null, template, values);
    for (let part = 0; part < template.holes.length; part++) {
      const { index } = template.holes[part];
      if (!isPrimitive(values[index])) (mounted.slots ??= [])[index] = new Place(describeChild(values[index]), place);
    }
    return mounted;
  }

  update(mounted: MountedTemplate, place: Place, withBeforeRemove: boolean): void {
    const { kind: template, values } = this;
    if (mounted.showsAlready(values)) {
      mounted.values = values;
      return;
    }
    for (let part = 0; part < template.holes.length; part++) {
      const { index } = template.holes[part];
      const slot = mounted.slots?.[index];
      if (slot) slot.show(describeChild(values[index]), withBeforeRemove);
      else if (!isPrimitive(values[index])) openSlot(mounted, part, new Place(describeChild(values[index]), place));
    }
    mounted.commit(values);
  }
}

keepOptimised(new MountedTemplate(null, undefined as never, []));
keepOptimised(new TemplateDescription(undefined as never, [], undefined));
