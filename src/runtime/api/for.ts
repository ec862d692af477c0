import { createElement, type JSX, type ReactNode, useInsertionEffect, useRef } from 'react';
import { jsx } from 'react/jsx-runtime';
import { callList, handedOverRows } from '../blocks/reconcile/call-list.ts';
import { asCallee } from '../blocks/reconcile/callee.ts';
import { ClientOnly } from './client-only.ts';
import { island } from '../blocks/island.ts';
import { renderRows, type RowProps, type Rows } from '../blocks/reconcile/for-rows.ts';

type Tag = keyof JSX.IntrinsicElements;

interface ListOptions {
  /** `false` keeps the rows off the server, which sends a placeholder instead. */
  ssr?: boolean;
  /** The placeholder of an `ssr: false` list. */
  fallback?: ReactNode;
  /** Accepted for compatibility with Million.js. The namespace is worked out anyway. */
  svg?: boolean;
}

export type ForProps<Item, As extends Tag | undefined = undefined> = RowProps<Item> &
  ListOptions & {
    /** A tag to put the rows in, which gets the remaining props. There is none by default. */
    as?: As;
  } & (As extends Tag ? Omit<JSX.IntrinsicElements[As], 'children' | 'as'> : unknown);

/** The compiler adds `$$island` when the engine can render the rows. */
export type AnyForProps = RowProps & ListOptions & { as?: string; $$island?: true };

/** React renders this when the list stays with it. The engine uses `callList` instead. */
const RowList = /* @__PURE__ */ asCallee(function RowList({ list }: { list: RowProps }): ReactNode {
  const committed = useRef<Rows>(undefined);
  const rendered = handedOverRows.get(list) ?? renderRows(list, committed.current);
  useInsertionEffect(() => {
    handedOverRows.delete(list);
    committed.current = list.memo ? rendered : undefined;
  });
  return rendered.rows;
}, callList);

function ForList(props: AnyForProps): ReactNode {
  const {
    each: _each,
    children: _children,
    memo: _memo,
    as,
    ssr,
    fallback,
    svg: _svg,
    $$island,
    ...attributes
  } = props;
  let list: ReactNode = jsx(RowList, { list: props });
  if (as) {
    list = jsx(as as Tag, { ...attributes, children: list });
    if ($$island) list = island(list);
  }
  return ssr === false ? createElement(ClientOnly, { fallback, as, children: list }) : list;
}

/** A keyed list. A row's key is its element's key, else its index. */
export const For = /* @__PURE__ */ asCallee(ForList) as unknown as <Item, As extends Tag | undefined = undefined>(
  props: ForProps<Item, As>,
) => ReactNode;
