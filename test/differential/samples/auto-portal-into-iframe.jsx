// A list in an iframe: its nodes must be made by the iframe's document.
import { useState } from 'react';
import { createPortal } from 'react-dom';

function List({ rows }) {
  return (
    <ul>
      {rows.map((row) => (
        <li key={row.id}>
          <b>{row.name}</b>
          <button id={`b${row.id}`}>Open</button>
        </li>
      ))}
    </ul>
  );
}
export default function Page({ rows }) {
  const [frame, setFrame] = useState(null);
  return (
    <main>
      <iframe ref={setFrame} />
      {frame && createPortal(<List rows={rows} />, frame.contentDocument.body)}
    </main>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [
  { props: { rows } },
  {
    run: () => {
      const view = document.querySelector('iframe').contentWindow;
      const node = view.document.querySelector('#b1');
      log(node instanceof view.HTMLElement, node instanceof HTMLElement);
    },
  },
];
export const leftToReact = true;
