import { Group } from './group.jsx';

function Count({ value }) {
  return (
    <li>
      <b>{value}</b>
    </li>
  );
}

export default function App({ items }) {
  return (
    <Group>
      {items.map((item) => (
        <Count key={item.id} value={item.count} />
      ))}
    </Group>
  );
}
