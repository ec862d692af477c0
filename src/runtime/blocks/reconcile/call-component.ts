// Calls a pure component, unless React would skip it or all that it reads is as it was.
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { type Callee, calleeOf } from './callee.ts';
import type { AnyElement } from './elements.ts';
import { enqueue, refuse, type RenderPass } from './render-pass.ts';

export const SKIPPED = Symbol();

export function invoke({ render, takesRef, note }: Callee, props: Props): unknown {
  if (process.env.NODE_ENV !== 'production' && note?.module?.stale) refuse(note.module);
  // React passes two arguments, by which a compiled component knows it.
  return takesRef ? render(props, null, null) : render(props);
}

export function remember(pass: RenderPass, group: Group, input: unknown): void {
  if (group.dom) enqueue(pass.inputs, group, input);
  else group.input = input;
}

export function callComponent(pass: RenderPass, group: Group, element: AnyElement): unknown {
  const { type, props } = element;
  const callee = (group.caller ??= calleeOf(type) ?? refuse(element)) as Callee;
  if (callee.call) return callee.call(pass, group, props);
  const previous = group.input as Props | undefined;
  if (previous && !pass.isForced) {
    if (previous === props) return SKIPPED;
    const { compares } = callee;
    for (let index = 0; index < compares.length; index++) if (compares[index](previous, props)) return SKIPPED;
  }
  remember(pass, group, props);
  if (callee.reader) {
    const reads = callee.reader(props, group.reads);
    if (reads && reads === group.reads) return SKIPPED;
    if (group.dom) enqueue(pass.reads, group, reads);
    else group.reads = reads;
  }
  return invoke(callee, props);
}
