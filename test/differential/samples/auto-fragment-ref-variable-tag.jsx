// A Fragment with a ref, whose type comes from a variable.
// needs: React 19
import { Fragment, useRef } from 'react';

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
export default function Page({ rows, boxed }) {
  const ref = useRef(null);
  const Wrap = boxed ? 'div' : Fragment;
  return (
    <main>
      <button
        id="go"
        onClick={() => {
          ref.current.focus();
          log(document.activeElement.id);
        }}
      >
        Go
      </button>
      <Wrap ref={ref}>
        <List rows={rows} />
      </Wrap>
    </main>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [{ props: { rows } }, { click: '#go' }];
export const leftToReact = true;
