'use client';
// Hydrates rows of plain markup without their insides. React keeps each row's own element, so it still adds, moves and
// removes rows. A constant `dangerouslySetInnerHTML` seals the inside, which is patched here if the server changes it.
// Only the rows in the server's HTML are sealed. React renders later ones whole.
import { Fragment, type ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { Column, SealedRender } from '../columns.ts';
import { bind, describe, type Element, isSame, nodesIn, type Part } from './parts.ts';
import { Patch } from './patch.ts';
import { unpack, withoutInside } from './unpack.ts';

const SEAL = { __html: '' };

interface SealedRow {
  /** What its inside shows. */
  element(): Element;
  ref?(node: Node | null): void;
  /** The row's nodes as they were hydrated, before other code could move them. */
  nodes?: ChildNode[];
  /** Made from those at the first update. */
  part?: Part;
}

/** By the keys, indexes and tag that lead to a row, which is how React tells that it is the same row. */
type SealedRows = Map<string, SealedRow>;

/** Apart from `render`, whose closures would keep every earlier render alive. */
const updaterOf = (sealed: SealedRows): SealedRender['update'] =>
  sealed.size ? (rows) => updateSealedRows(sealed, rows) : undefined;

/** Gives nothing where keys repeat, as React's choice of node is then unknown. */
function render(
  rows: ReactNode[],
  find: (element: Element, id: string) => SealedRow | undefined,
): SealedRender | undefined {
  const sealed: SealedRows = new Map();
  let hasRepeats = false;

  function visit(children: unknown, path: string): ReactNode[] {
    const keys = new Set<unknown>();
    return (Array.isArray(children) ? children : [children]).map((child: Element, index) => {
      if (Array.isArray(child)) return visit(child, `${path}${index},`);
      if (!child?.type) return child;
      const { type, key, props } = child;
      hasRepeats ||= keys.size === keys.add(key ?? index).size;
      const id = `${path}${JSON.stringify(key ?? index)},`;
      if (type === Fragment) return jsx(Fragment, { children: visit(props.children, id) }, key!);
      const row = typeof type === 'string' && find(child, id + type);
      if (!row) return child;
      sealed.set(id + type, row);
      return jsx(
        type as 'li',
        { ...props, children: null, dangerouslySetInnerHTML: SEAL, ref: row.ref },
        key ?? undefined,
      );
    });
  }

  const result = { rows: visit(rows, ''), update: updaterOf(sealed) };
  return hasRepeats ? undefined : result;
}

export function sealRows(packed: Column): SealedRender | undefined {
  // The insides are not unpacked until an update needs them.
  const rows = unpack(packed, withoutInside);
  let elements: Map<string, Element> | undefined;
  function elementOf(id: string): Element {
    if (!elements) {
      elements = new Map();
      render(unpack(packed), (element, at) => void elements!.set(at, element));
    }
    return elements.get(id)!;
  }
  return render(rows, ({ props: { children } }, id) => {
    if (!children || typeof children !== 'object') return undefined;
    const row: SealedRow = {
      element: () => elementOf(id),
      ref: (node) => void (node && (row.nodes ??= nodesIn(node))),
    };
    return row;
  });
}

/** A row whose nodes are not the expected ones loses its seal, and React renders its inside again. */
function updateSealedRows(committed: SealedRows, rows: ReactNode[]): SealedRender | undefined {
  const patch = new Patch();
  const result = render(rows, (element, id) => {
    const row = committed.get(id);
    if (!row || isSame(row.element().props.children, element.props.children)) return row;
    const old = row.part ?? bind(describe(row.element()), row.nodes);
    if (!old) return undefined;
    const part = describe(element);
    patch.updateInside(old, part);
    return { element: () => element, part };
  });
  return (
    result && { update: result.update, rows: [...result.rows, patch.renderSamples()], commit: () => patch.commit() }
  );
}
