import { useState } from 'react';

function Item({ item }) {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <strong>{item.label}</strong>
      <span className="number">{item.count}</span>
      <a onClick={() => setOpen(!open)}>{open ? 'Less' : 'More'}</a>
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
