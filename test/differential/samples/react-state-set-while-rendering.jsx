// State set during render, and in a layout effect.
import { useLayoutEffect, useState } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(function Derived({ n }) {
  const [seen, setSeen] = useState(n);
  const [measured, setMeasured] = useState('');
  if (seen !== n) setSeen(n);
  useLayoutEffect(() => setMeasured(document.querySelector('b').textContent), [seen]);
  return (
    <div>
      <p>
        <b>{seen}</b>
        <i>{measured}</i>
      </p>
    </div>
  );
});

export const steps = withProps('n', [1, 2, 3]);
export const ownedByReact = 1;
