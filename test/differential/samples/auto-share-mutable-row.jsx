// A table library hands out the same row object while its answers change.
import { useState } from 'react';

const picked = new Set();
const rows = ['a', 'b', 'c'].map((id) => ({ id, isPicked: () => picked.has(id), tags: [] }));
function Box({ row }) {
  return <input type="checkbox" readOnly checked={row.isPicked()} />;
}
function Tags({ tags }) {
  const [joint] = useState('+');
  return <i>{tags.join(joint)}</i>;
}
export default function Table() {
  const [, redraw] = useState(0);
  const pick = (row) => {
    picked.add(row.id);
    row.tags.push('new');
    redraw((count) => count + 1);
  };
  return (
    <ul>
      {rows.map((row) => (
        <li key={row.id}>
          <Box row={row} />
          <Tags tags={row.tags} />
          <button id={row.id} onClick={() => pick(row)}>
            Pick
          </button>
        </li>
      ))}
    </ul>
  );
}
export const steps = [{ props: {} }, { click: '#b' }, { click: '#b' }];
export const leftToReact = true;
