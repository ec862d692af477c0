// Rows that need React, with barely enough in them to be shared. With one icon they are not.
import { Package, Star } from 'lucide-react';
import { useState } from 'react';

function Item({ item }) {
  const [isStarred, setStarred] = useState(false);
  return (
    <li>
      <Package />
      <strong>{item.label}</strong>
      <span className="number">{item.count}</span>
      <button onClick={() => setStarred(!isStarred)}>
        <Star fill={isStarred ? 'gold' : 'none'} />
      </button>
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
