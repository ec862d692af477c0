// The pointer goes from a portal inside one row to another row.
import { useState } from 'react';
import { createPortal } from 'react-dom';

export default function Page({ rows }) {
  const [at, setAt] = useState(null);
  return (
    <main>
      <ul onMouseEnter={(event) => log('enter', event.target.id)}>
        {rows.map((row) => (
          <li key={row.id} id={`r${row.id}`}>
            <b id={`n${row.id}`}>{row.name}</b>
            <button id={`b${row.id}`} onClick={(event) => setAt(event.currentTarget.parentNode)}>
              Menu
            </button>
          </li>
        ))}
      </ul>
      {at && createPortal(<a id="menu">Delete</a>, at)}
    </main>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [{ props: { rows } }, { click: '#b2' }, { hover: '#menu' }, { hover: '#n9' }];
