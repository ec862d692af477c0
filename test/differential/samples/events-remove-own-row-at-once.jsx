// The row is gone before its handler returns.
import { useState } from 'react';
import { flushSync } from 'react-dom';
import { block } from 'next-blocks';

export default block(function List() {
  const [ids, setIds] = useState(['a', 'b', 'c']);
  const remove = (id) => flushSync(() => setIds(ids.filter((other) => other !== id)));
  return (
    <ul onClick={() => log('list', ids)}>
      {ids.map((id) => (
        <li key={id} onClick={() => log('row', id, ids)}>
          <button id={id} onClick={() => remove(id)}>
            {id}
          </button>
        </li>
      ))}
    </ul>
  );
});

export const steps = [{ props: {} }, { click: '#b' }, { click: '#a' }];
export const ownedByReact = 1;
