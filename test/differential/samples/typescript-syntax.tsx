// Generics, assertions and satisfies around a block.
import { block } from 'next-blocks';

type Props<T> = { items: readonly T[]; label?: string };
const List = block(function List<T extends { id: number }>({ items, label }: Props<T>) {
  return (
    <ul title={label!}>
      {items.map((item: T) => (
        <li key={item.id}>
          <b>{item.id as number}</b>
        </li>
      ))}
    </ul>
  ) satisfies unknown;
});
export default List;
export const steps = [{ props: { items: [{ id: 1 }], label: 'a' } }, { props: { items: [{ id: 2 }, { id: 1 }] } }];
export const ownedByReact = 1;
