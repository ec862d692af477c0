// Hooks called in holes and in a fixed list's callback belong to the component.
import { useId, useMemo, useState } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(function Holes({ n }) {
  return (
    <div>
      <p id={useId()}>{useMemo(() => n * 2, [n])}</p>
      <ul>
        {[1, 2].map((id) => (
          <li key={id}>{useState(id + n)[0]}</li>
        ))}
      </ul>
    </div>
  );
});

export const steps = withProps('n', [1, 2]);
