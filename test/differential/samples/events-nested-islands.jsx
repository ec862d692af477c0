// Events pass through rows, a component of React's and a second block.
import { useState } from 'react';
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const Leaf = block(() => {
  const [n, setN] = useState(0);
  return (
    <span onClick={note('leaf')}>
      <b onClickCapture={note('b capture')} onClick={() => setN(n + 1)}>
        {n}
      </b>
    </span>
  );
});
export default block(({ ids }) => (
  <div onClick={note('root')}>
    <ul onClickCapture={note('ul capture')}>
      {[...ids].map((id) => (
        <li key={id} id={id} onClick={note(id)}>
          <Leaf />
        </li>
      ))}
    </ul>
  </div>
));

export const steps = [{ props: { ids: 'ab' } }, { click: '#b b' }, { props: { ids: 'ba' } }, { click: '#b b' }];
