// A capture handler's update commits before the bubble phase of a real click.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function Phases() {
  const [n, setN] = useState(0);
  return (
    <div>
      <p onClickCapture={() => setN(n + 1)}>
        <b onClick={() => log('bubble', n)}>{n}</b>
        {n < 2 && <i onClick={() => log('gone')}>goes</i>}
      </p>
    </div>
  );
});

export const steps = [{ props: {} }, { click: 'b' }, { click: 'i' }];
export const ownedByReact = 1;
