import { block } from 'next-blocks';
import { Group } from './group.jsx';

const Count = block(function Count({ value }) {
  return (
    <li>
      <b>{value}</b>
    </li>
  );
});

export default function App({ items }) {
  return (
    <Group>
      {items.map((item) => (
        <Count key={item.id} value={item.count} />
      ))}
    </Group>
  );
}
