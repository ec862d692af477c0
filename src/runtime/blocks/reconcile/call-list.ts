// Renders the rows of a `<For>` for the engine, which has no hooks to keep `memo` rows in.
import type { ReactNode } from 'react';
import type { Group } from '../../dom/group.ts';
import type { Props } from '../../dom/shape.ts';
import { toElements } from '../templates/to-elements.ts';
import { remember, SKIPPED } from './call-component.ts';
import { renderRows, type RowProps, type Rows } from './for-rows.ts';
import type { RenderPass } from './render-pass.ts';

interface ListInput extends Rows {
  props: RowProps;
}

/** By the props of a `<For>`. Its row function need not be pure, so React gets the rows that it has made already. */
export const handedOverRows = new WeakMap<object, Rows>();

export function callList(pass: RenderPass, group: Group, props: Props): unknown {
  const list = props.list as RowProps;
  const previous = pass.isForced ? undefined : (group.input as ListInput | undefined);
  if (previous?.props === list) return SKIPPED;
  if (process.env.NODE_ENV !== 'production' && pass.isStrict) renderRows(list, previous);
  const { items, rows } = renderRows(list, previous);
  remember(pass, group, { props: list, items, rows: list.memo ? rows : [] });
  pass.beforeHandOver.push(() => handedOverRows.set(list, { items, rows: toElements(rows) as ReactNode[] }));
  return rows;
}
