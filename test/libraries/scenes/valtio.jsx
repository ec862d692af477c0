// A snapshot tracks what is read from it, in whichever component, and the proxy behind it is changed in place.
import { useState } from 'react';
import { proxy, useSnapshot } from 'valtio';
import { Badge, Button, Checkbox } from './support/controls.jsx';

function Count({ line }) {
  return <Badge tone="calm">{line.count}</Badge>;
}

export function Basket({ log, text }) {
  const [basket] = useState(() => proxy({ lines: ['a', 'b'].map((id) => ({ id, count: 1, gift: false })) }));
  const { lines } = useSnapshot(basket);
  return (
    <ul>
      {lines.map((line, index) => (
        <li key={line.id}>
          <Checkbox
            id={`gift-${line.id}`}
            checked={line.gift}
            onCheckedChange={(gift) => (basket.lines[index].gift = gift)}
          />
          <Count line={line} />
          <Count line={basket.lines[index]} />
          <Button id={`more-${line.id}`} onClick={() => log((basket.lines[index].count += 1))}>
            {text}
          </Button>
          <Button id={`drop-${line.id}`} onClick={() => basket.lines.splice(index, 1)} />
        </li>
      ))}
    </ul>
  );
}
Basket.steps = ['click #more-b', 'click #gift-a', 'click #drop-a', 'click #more-b', 'click #gift-b'];
