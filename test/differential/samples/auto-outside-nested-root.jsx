// A second root, with a list of its own, is mounted in a row.
import { createRoot } from 'react-dom/client';

function Widget({ rows }) {
  return (
    <ol>
      {rows.map((row) => (
        <li key={row.id}>
          <b>{row.name}</b>
          <button id={`x${row.id}`} onClick={() => log('inner')}>
            x
          </button>
        </li>
      ))}
    </ol>
  );
}
export default function Page({ rows }) {
  return (
    <ul>
      {rows.map((row) => (
        <li key={row.id} onClick={() => log('row')}>
          <b>{row.name}</b>
          <div id={`w${row.id}`} />
        </li>
      ))}
    </ul>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [
  { props: { rows } },
  { run: () => createRoot(document.querySelector('#w1')).render(<Widget rows={rows} />) },
  { click: '#x1' },
];
