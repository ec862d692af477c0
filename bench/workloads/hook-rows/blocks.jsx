import { block, For } from 'next-blocks';
import { useState } from 'react';

const Item = block(function Item({ item }) {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <strong>{item.label}</strong>
      <span className="number">{item.count}</span>
      <a onClick={() => setOpen(!open)}>{open ? 'Less' : 'More'}</a>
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
