// Calls a hook-free component as React would, skipping it when React would.
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { type Callee, calleeOf } from './callee.ts';
import type { AnyElement } from './elements.ts';
import { renderRows, type RowProps, type Rows } from './for-rows.ts';
import { enqueue, refuse, type RenderPass } from './render-pass.ts';

export const SKIPPED = Symbol();

/** What `<For>` leaves in its group, since the engine has no hooks to keep `memo` rows in. */
interface ListInput extends Rows {
  props: Props;
}

/** Tells the component that renders the rows of a `<For>`. */
export const LIST_NOTE = {};

export function invoke(pass: RenderPass, { render, takesRef, note }: Callee, props: Props): unknown {
  if (process.env.NODE_ENV !== 'production') {
    if (note?.module?.stale) refuse(note.module);
    if (pass.isStrict) void (takesRef ? render(props, null) : render(props));
  }
  return takesRef ? render(props, null) : render(props);
}

function remember(pass: RenderPass, group: Group, input: unknown): void {
  if (group.dom) enqueue(pass.inputs, group, input);
  else group.input = input;
}

function callList(pass: RenderPass, group: Group, props: Props): unknown {
  const previous = pass.isForced ? undefined : (group.input as ListInput | undefined);
  if (previous?.props === props) return SKIPPED;
  if (process.env.NODE_ENV !== 'production' && pass.isStrict) renderRows(props as unknown as RowProps, previous);
  const { items, rows } = renderRows(props as unknown as RowProps, previous);
  remember(pass, group, { props, items, rows: props.memo ? rows : [] });
  return rows;
}

export function callComponent(pass: RenderPass, group: Group, element: AnyElement): unknown {
  const { type, props } = element;
  const callee = (group.caller ??= calleeOf(type) ?? refuse(element)) as Callee;
  if (callee.note === LIST_NOTE) return callList(pass, group, props);
  const previous = group.input as Props | undefined;
  if (previous && !pass.isForced) {
    if (previous === props) return SKIPPED;
    const { compares } = callee;
    for (let index = 0; index < compares.length; index++) if (compares[index](previous, props)) return SKIPPED;
  }
  remember(pass, group, props);
  return invoke(pass, callee, props);
}
