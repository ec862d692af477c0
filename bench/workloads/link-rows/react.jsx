import Link from 'next/link';

function Item({ item }) {
  return (
    <li>
      <Link href={`/items/${item.id}`}>{item.label}</Link>
      <span className="number">{item.count}</span>
    </li>
  );
}

export default function App({ items }) {
  return (
    <ul>
      {items.map((item) => (
        <Item key={item.id} item={item} />
      ))}
    </ul>
  );
}
