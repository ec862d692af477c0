// A native listener moves the clicked row to another list.
import { useEffect, useRef } from 'react';

export default function Page({ rows }) {
  const ref = useRef(null);
  useEffect(() => {
    const list = ref.current;
    const move = (event) => list.nextSibling.append(event.target.closest('li'));
    list.addEventListener('click', move);
    return () => list.removeEventListener('click', move);
  }, []);
  return (
    <main>
      <ul ref={ref} onClick={() => log('todo')}>
        {rows.map((row) => (
          <li key={row.id} onClick={() => log('row', row.id)}>
            <b id={`n${row.id}`}>{row.name}</b>
            <i>x</i>
          </li>
        ))}
      </ul>
      <ul onClick={() => log('done')} />
    </main>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [{ props: { rows } }, { click: '#n2' }];
