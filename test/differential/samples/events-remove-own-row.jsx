// A handler removes its own row; the event still reaches the handlers above it.
import { useState } from 'react';
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(function List() {
  const [ids, setIds] = useState(['a', 'b', 'c']);
  return (
    <ul onClick={note('list')}>
      {ids.map((id) => (
        <li key={id} onClick={note(id)}>
          <button id={id} onClick={() => setIds(ids.filter((other) => other !== id))}>
            {id}
          </button>
        </li>
      ))}
    </ul>
  );
});

export const steps = [{ props: {} }, { click: '#b' }, { click: '#a' }, { click: '#c' }];
export const ownedByReact = 1;
