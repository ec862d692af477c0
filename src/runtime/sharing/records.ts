// What is remembered of a committed tree.
import type { ReactElement } from 'react';
import type { TypeFacts } from '../../rules/contract.ts';

export type Props = Record<string, unknown>;
export type Element = ReactElement<Props> & { ref?: unknown };

export interface ElementRecord {
  kind: 'element';
  /** As the app made it in the last commit. Forwarders call its handlers. */
  written: Element;
  /** What React was given: an element that equals it, from this render or an earlier one. */
  shown: Element;
  /** Absent for a type of which nothing is known. */
  facts: TypeFacts | undefined;
  /** Whether an equal element may be skipped. */
  isSteady: boolean;
  hasForwarders: boolean;
  propCount: number;
  children: Part;
  /** Of the other props that hold elements or a style. */
  others: Record<string, Part> | undefined;
}

/** It has its own copy of the items, as an array can be changed in place. */
export interface ListRecord {
  kind: 'list';
  items: Part[];
}

/** For any other object, such as a portal or a promise. It is never equal, since it may have changed inside. */
export interface OpaqueRecord {
  kind: 'opaque';
}

export type NodeRecord = ElementRecord | ListRecord | OpaqueRecord;
export type Primitive = string | number | bigint | boolean | symbol | null | undefined;

/** A primitive is its own record. */
export type Part = NodeRecord | Primitive;

/** What one render has found. Records change only when it is committed, as React may throw it away. */
export interface Pass {
  id: number;
  /** The records that were equal, and for each the element that it is to stand for from then on. */
  kept: ElementRecord[];
  written: Element[];
}

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

export function recordOf<Kind extends NodeRecord['kind']>(
  part: Part,
  kind: Kind,
): (NodeRecord & { kind: Kind }) | undefined {
  return isObject(part) && part.kind === kind ? (part as NodeRecord & { kind: Kind }) : undefined;
}
