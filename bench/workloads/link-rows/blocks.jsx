import { block, For } from 'next-blocks';
import Link from 'next/link';

const Item = block(function Item({ item }) {
  return (
    <li>
      <Link href={`/items/${item.id}`}>{item.label}</Link>
      <span className="number">{item.count}</span>
    </li>
  );
});

export default function App({ items }) {
  return (
    <ul>
      <For each={items}>{(item) => <Item key={item.id} item={item} />}</For>
    </ul>
  );
}
