// For over block rows; rows read state outside their item, and each handler is its own row's.
import { useState } from 'react';
import { block, For } from 'next-blocks';

const Row = block(({ item, selected, onPick }) => (
  <tr className={selected ? 'on' : ''}>
    <td>{item.id}</td>
    <td>
      <a id={item.id} onClick={() => onPick(item.id)}>
        {item.label}
      </a>
    </td>
  </tr>
));
export default function App({ ids }) {
  const [picked, setPicked] = useState('');
  const items = [...ids].map((id) => ({ id, label: id.toUpperCase() }));
  return (
    <table>
      <tbody>
        <For each={items}>
          {(item) => <Row key={item.id} item={item} selected={item.id === picked} onPick={setPicked} />}
        </For>
      </tbody>
    </table>
  );
}
export const steps = [
  { props: { ids: 'abcd' } },
  { click: '#a' },
  { click: '#c' },
  { props: { ids: 'dcbaef' } },
  { click: '#f' },
];
export const ownedByReact = 2;
