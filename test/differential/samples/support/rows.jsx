import { useState } from 'react';
import { block } from 'next-blocks';

export const Row = block(({ id }) => (
  <li>
    <b id={id} onClick={() => log(id)}>
      {id}
    </b>
  </li>
));

export const Counted = block(function Counted({ id }) {
  const [n, setN] = useState(0);
  return (
    <li>
      <b id={`count-${id}`} onClick={() => setN(n + 1)}>
        {n}
      </b>
    </li>
  );
});

export const Pictures = block(({ ids }) => (
  <p>
    {[...ids].map((id) => (
      <img key={id} alt={id} />
    ))}
  </p>
));
