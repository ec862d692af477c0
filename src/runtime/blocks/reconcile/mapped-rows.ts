// A list whose rows are all one pure component. It holds only their props, so that a row which reads what it read before
// costs neither an element nor a call.
import type { RowFunction } from '../../../rules/contract.ts';
import type { Group } from '../../dom/group.ts';
import { keepOptimised } from '../../dom/keep-optimised.ts';
import type { TreeNode } from '../../dom/node.ts';
import type { Props } from '../../dom/shape.ts';
import type { Callee } from './callee.ts';

export class MappedRows {
  /** With their keys. A row function that returned nothing leaves a gap. */
  rows: readonly (Props | undefined)[];
  render: RowFunction;
  /** What React was given after a hand-over. It skips an element that it has seen. */
  elements: unknown[] | undefined;

  constructor(rows: readonly (Props | undefined)[], render: RowFunction) {
    this.rows = rows;
    this.render = render;
    this.elements = undefined;
  }
}

keepOptimised(new MappedRows([], undefined as never));

/** Stands for `items.map(…)`. Any `map` but an array's own gets elements, as it may look at them. */
export function mapRows(
  items: readonly unknown[],
  propsOf: (...args: unknown[]) => Props | undefined,
  render: RowFunction,
  isWanted = true,
): unknown {
  if (isWanted && items.map === Array.prototype.map) return new MappedRows(items.map(propsOf), render);
  return items.map((...args) => elementOf(propsOf(...args), render));
}

const elementOf = (props: Props | undefined, render: RowFunction): unknown => props && render(props);

export const elementsOf = ({ rows, render }: MappedRows): unknown[] => rows.map((props) => elementOf(props, render));

function readsTheSame({ caller, reads }: Group, props: Props): boolean {
  const { reader, compares } = caller as Callee;
  // A `memo` must see the props, to compare the next ones with.
  return !!reads && !compares.length && reader!(props, reads) === reads;
}

/**
 * The list's items, in which an unchanged row is its own node. `nodes` were made from `previous`. A row is only looked for
 * near its old neighbours: any other becomes an element, which is found by its key.
 */
export function itemsAfter(list: MappedRows, previous: unknown, nodes: readonly TreeNode[]): readonly unknown[] {
  if (!(previous instanceof MappedRows) || previous.render !== list.render) return elementsOf(list);
  const { rows, render } = list;
  const before = previous.rows;
  const items: unknown[] = Array(rows.length);
  for (let row = 0, at = 0; row < rows.length; row++) {
    const props = rows[row];
    const key = props?.key;
    // An object would be made into a key anew, and a row with none has only its position.
    const hasKey = typeof key === 'string' || typeof key === 'number';
    if (hasKey && before[at]?.key !== key && before[at + 1]?.key === key) at++;
    const node = hasKey && before[at]?.key === key && (nodes[at++] as Group);
    items[row] = node && readsTheSame(node, props!) ? node : elementOf(props, render);
  }
  return items;
}
