import { createElement, type ElementType, type ReactNode } from 'react';
import { declareLists } from '../server-lists/declarations.ts';
import { type BlockOptions, checkComponent, inTag, wrap } from './block-options.ts';
import type { AnyForProps } from './for.ts';
import { renderRows } from '../blocks/reconcile/for-rows.ts';

function needsClient(what: string): never {
  throw new Error(
    `[next-blocks] ${what} cannot render in a server component, which only runs on the server. ` +
      `Add 'use client' at the top of its file.`,
  );
}

export function block(component: unknown, { ssr, as, name }: BlockOptions<never> = {}): unknown {
  checkComponent(component);
  // Thrown on render, as the file may hold other things that a server component can use.
  if (ssr === false) {
    const label = name ?? (component as { name?: string }).name;
    return wrap(component, name, () => needsClient(`block(${label || '…'}, { ssr: false })`));
  }
  return as || name ? wrap(component, name, (element) => inTag(as, element)) : component;
}

export function For(props: AnyForProps): ReactNode {
  const { each, children, as, ssr, memo: _memo, fallback: _fallback, svg: _svg, $$island: _, ...attributes } = props;
  if (ssr === false) needsClient('<For ssr={false}>');
  const { rows } = renderRows({ each, children });
  return as ? createElement(as, attributes, rows) : rows;
}

declareLists(For, ({ as }) => [as ? [null, as as ElementType, [null]] : [null]]);
