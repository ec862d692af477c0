import type { Shape } from '../dom/shape.ts';
import { keepOptimised } from '../dom/keep-optimised.ts';
import { Template } from '../dom/template.ts';
import { TemplateNode } from '../dom/template-node.ts';
import { registerHandlerName } from './events.ts';
import { describeChild, isPrimitive } from './lists.ts';
import { Description, Place } from './place.ts';
import { dialect, flushSelects, setterFor } from './properties.ts';

type Mounted = TemplateNode<Place>;

/** As in React, a `<script>` never runs, so neither a tag nor a text from data can become code. */
class InertTemplate extends Template {
  protected override createElement(namespace: string, tag: string): Element {
    const element = super.createElement(namespace, tag);
    if (element.localName !== 'script') return element;
    // A script starts only once, and its clones count as started. In a document with no window, starting runs nothing.
    element.append(';');
    document.implementation.createHTMLDocument().body.append(element);
    element.replaceChildren();
    return document.adoptNode(element);
  }
}

export function createTemplate(shape: Shape): Template {
  const template = new InertTemplate(shape, dialect, setterFor);
  for (const { name } of template.handlers) registerHandlerName(name);
  return template;
}

class MountedTemplate extends TemplateNode<Place> {
  override mount(parent: Element, before: Node | null): void {
    super.mount(parent, before);
    flushSelects();
  }

  protected override marksBlanks(): boolean {
    return true;
  }
}

/** A hole that held text gets its first node. */
function openSlot(mounted: Mounted, part: number, slot: Place): void {
  const { ref, index, run } = mounted.template.holes[part];
  const target = mounted.refAt(ref) as ChildNode;
  (mounted.slots ??= [])[index] = slot;
  target.textContent = '';
  slot.mount((run ? target.parentNode : target) as Element, run ? target : null);
  if (run) target.remove();
}

export class TemplateDescription extends Description<Mounted> {
  template: Template;
  values: readonly unknown[];

  constructor(template: Template, values: readonly unknown[], key: unknown) {
    super(key);
    this.template = template;
    this.values = values;
  }

  create(place: Place): Mounted {
    const { template, values } = this;
    const mounted = new MountedTemplate(null, template, values);
    for (let part = 0; part < template.holes.length; part++) {
      const { index } = template.holes[part];
      if (!isPrimitive(values[index])) (mounted.slots ??= [])[index] = new Place(describeChild(values[index]), place);
    }
    return mounted;
  }

  update(mounted: Mounted, _previous: this, place: Place, withBeforeRemove: boolean): boolean {
    const { template, values } = this;
    if (mounted.template !== template) return false;
    if (mounted.showsAlready(values)) {
      mounted.values = values;
      return true;
    }
    for (let part = 0; part < template.holes.length; part++) {
      const { index } = template.holes[part];
      const slot = mounted.slots?.[index];
      if (slot) slot.show(describeChild(values[index]), withBeforeRemove);
      else if (!isPrimitive(values[index])) openSlot(mounted, part, new Place(describeChild(values[index]), place));
    }
    mounted.commit(values);
    flushSelects();
    return true;
  }

  override placesIn({ slots }: Mounted): readonly (Place | undefined)[] {
    return slots ?? [];
  }
}

keepOptimised(new MountedTemplate(null, undefined as never, []));
keepOptimised(new TemplateDescription(undefined as never, [], undefined));
