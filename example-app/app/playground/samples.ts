export interface Sample {
  source: string;
  auto: boolean;
}

const LIST = `import { block, For } from 'next-blocks';

export const Scores = block(({ players, onPick }) => (
  <ol className="scores">
    <For each={players}>
      {(player) => (
        <li key={player.id} onClick={() => onPick(player)}>
          <b>{player.name}</b>
          <span>{player.score} points</span>
        </li>
      )}
    </For>
  </ol>
));
`;

const FORM = `import { block } from 'next-blocks';
import { useState } from 'react';

export const Greeting = block(() => {
  const [name, setName] = useState('');
  return (
    <form>
      <input
        value={name}
        onChange={(event) => setName(event.target.value)}
      />
      <p>
        Hello, <b>{name || 'stranger'}</b>!
      </p>
    </form>
  );
});
`;

const PLAIN = `export function Orders({ orders }) {
  return (
    <table>
      <tbody>
        {orders.map((order) => (
          <tr key={order.id}>
            <td>{order.customer}</td>
            <td>{order.total.toFixed(2)}</td>
            <td>{order.paid ? 'Paid' : 'Due'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
`;

const MISTAKE = `import { block } from 'next-blocks';

const Badge = ({ label }) => <b>{label}</b>;

export const FastBadge = block(<Badge />);
`;

export const SAMPLES: { label: string; value: Sample }[] = [
  { label: 'List', value: { source: LIST, auto: false } },
  { label: 'Form', value: { source: FORM, auto: false } },
  { label: 'Plain React', value: { source: PLAIN, auto: true } },
  { label: 'Mistake', value: { source: MISTAKE, auto: false } },
];
