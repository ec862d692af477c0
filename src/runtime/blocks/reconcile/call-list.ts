// Renders the rows of a `<For>` for the engine, which has no hooks to keep `memo` rows in.
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { remember, SKIPPED } from './call-component.ts';
import { renderRows, type RowProps, type Rows } from './for-rows.ts';
import type { RenderPass } from './render-pass.ts';

interface ListInput extends Rows {
  props: Props;
}

export function callList(pass: RenderPass, group: Group, props: Props): unknown {
  const previous = pass.isForced ? undefined : (group.input as ListInput | undefined);
  if (previous?.props === props) return SKIPPED;
  if (process.env.NODE_ENV !== 'production' && pass.isStrict) renderRows(props as unknown as RowProps, previous);
  const { items, rows } = renderRows(props as unknown as RowProps, previous);
  remember(pass, group, { props, items, rows: props.memo ? rows : [] });
  return rows;
}
