// React keeps a node when both branches start with the same tag, so focus stays on it.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function Toggle() {
  const [on, setOn] = useState(false);
  return (
    <div>
      <p>state</p>
      {on ? (
        <button className="on" onClick={() => setOn(false)}>
          stop
        </button>
      ) : (
        <button onClick={() => setOn(true)}>start</button>
      )}
    </div>
  );
});
export const steps = [{ props: {} }, { focus: 'button' }, { press: 'Enter' }, { press: 'Enter' }];
