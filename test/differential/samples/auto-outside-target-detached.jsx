// A native listener swaps the label of the clicked button, which detaches the target.
import { useEffect, useRef } from 'react';

export default function Page({ rows }) {
  const ref = useRef(null);
  useEffect(() => {
    const list = ref.current;
    const copied = (event) => {
      event.target.closest('button').textContent = 'Copied';
    };
    list.addEventListener('click', copied);
    return () => list.removeEventListener('click', copied);
  }, []);
  return (
    <ul ref={ref} onClick={() => log('list')}>
      {rows.map((row) => (
        <li key={row.id}>
          <b>{row.name}</b>
          <button onClick={() => log('copy', row.id)}>
            <i id={`i${row.id}`}>Copy</i>
          </button>
        </li>
      ))}
    </ul>
  );
}
const rows = Array.from({ length: 25 }, (_, id) => ({ id, name: `Row ${id}` }));
export const steps = [{ props: { rows } }, { click: '#i2' }];
