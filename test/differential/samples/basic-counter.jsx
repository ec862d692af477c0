// State and a handler inside a block.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function Counter() {
  const [count, setCount] = useState(0);
  return (
    <div className="card">
      <h1>Count: {count}</h1>
      <p>
        <b>static</b> <i>text</i>
      </p>
      <button onClick={() => setCount(count + 1)}>add</button>
    </div>
  );
});
export const steps = [{ props: {} }, { click: 'button' }, { click: 'button' }];
export const ownedByReact = 1;
