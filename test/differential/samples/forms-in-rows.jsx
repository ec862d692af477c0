// Checkboxes and uncontrolled fields in rows keep their values and caret when rows move.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function Todos({ ids }) {
  const [done, setDone] = useState('');
  return (
    <ul>
      {[...ids].map((id) => (
        <li key={id}>
          <input id={`check-${id}`} type="checkbox" checked={done === id} onChange={() => setDone(id)} />
          <input id={id} defaultValue={id} />
          <span>
            {[...(id + done)].map((letter, index) => (
              <b key={index}>{letter}</b>
            ))}
          </span>
        </li>
      ))}
    </ul>
  );
});

export const steps = [
  { props: { ids: 'abc' } },
  { click: '#check-b' },
  { focus: '#a' },
  { type: 'x' },
  { props: { ids: 'bca' } },
  { type: 'y' },
];
