function Item({ item }) {
  return (
    <li>
      <strong>{item.label}</strong>
      <span className="number">{item.count}</span>
      <em>{item.note}</em>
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
