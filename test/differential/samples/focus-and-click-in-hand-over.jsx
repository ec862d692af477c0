// A hand-over comes between the press and the release. The button still gets the focus, and one click.
import { useState } from 'react';
import { block } from 'next-blocks';

const Files = block(({ rows, onPress }) => (
  <ul onClick={() => log('list')}>
    {rows.map((row) => (
      <li key={row.id}>
        <button id={row.id} onMouseDown={() => onPress(row.id)} onClick={() => log('open', row.id)}>
          <b>{row.id}</b>
        </button>
        <span>{row.status}</span>
      </li>
    ))}
  </ul>
));

// unforeseen
function Presence() {
  return <i>{useState('you')[0]}</i>;
}

export default function Page() {
  const [pressed, setPressed] = useState();
  const rows = ['a', 'b', 'c'].map((id) => ({ id, status: id === pressed ? <Presence /> : 'idle' }));
  return <Files rows={rows} onPress={setPressed} />;
}

const pause = () => new Promise((resolve) => setTimeout(resolve, 20));
export const handsOver = true;
export const steps = [{ props: {} }, { click: '#b', until: '#b:focus' }, { run: pause }, { click: '#c' }];
