// One steady element in place of a row's JSX, which is only made when one of the row's expressions has changed.
import type { ReactNode } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { RowFunction } from '../../rules/contract.ts';
import { knownTypes } from './known-types.ts';
import { useRef } from './react.ts';
import type { NodeRecord } from './record.ts';
import { isSharing, recordAsWritten, useOldElements } from './shared.ts';

const hasNoInside = (value: unknown): boolean => !value || typeof value !== 'object';

/** Most rows never change, so the record of the first tree waits for a second, unless that tree could change in place. */
function useRow(tree: ReactNode, props: object): ReactNode {
  const committed = useRef<Partial<NodeRecord> | null>(null);
  const last = committed.current;
  if (!last && Object.values(props).every(hasNoInside)) committed.current = { written: tree, shown: tree };
  if (last && !last.parts) committed.current = recordAsWritten(last.shown);
  return useOldElements(tree, committed);
}

export function outlined(
  render: RowFunction,
  props: object,
  key?: string,
  args?: ArrayLike<object | undefined>,
): ReactNode {
  if (!isSharing(args)) return render(props, key);
  if (!render.type) knownTypes.set((render.type = (given) => useRow(render(given), given)), []);
  return jsx(render.type, props, key);
}
