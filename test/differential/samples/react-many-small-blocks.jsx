// Many small blocks update, move and multiply.
import { useState } from 'react';
import { block } from 'next-blocks';

const Counter = block(function Counter({ id, label }) {
  const [n, setN] = useState(0);
  return (
    <p id={id}>
      <b onClick={() => setN(n + 1)}>
        {label} {n}
      </b>
    </p>
  );
});
export default ({ ids, label }) => ids.map((id) => <Counter key={id} id={`c${id}`} label={label} />);
const upTo = (count) => [...Array(count).keys()];

export const steps = [
  { props: { ids: upTo(24), label: 'a' } },
  { click: '#c0 b' },
  { props: { ids: upTo(24).reverse(), label: 'b' } },
  { click: '#c23 b' },
  { props: { ids: upTo(50), label: 'c' } },
];
