// A child that was text becomes a stateful component. Nodes may be rebuilt once; focus must stay.
import { useState } from 'react';
import { block } from 'next-blocks';

function Clicks() {
  const [n, setN] = useState(0);
  return <u onClick={() => setN(n + 1)}>clicks {n}</u>;
}
export default block(({ value }) => (
  <div>
    <button>keep</button>
    <p>a {value} z</p>
  </div>
));

// unforeseen
export const steps = [
  { props: { value: 'text' } },
  { focus: 'button' },
  { props: { value: <Clicks /> } },
  { click: 'u' },
  { props: { value: <Clicks /> } },
  { props: { value: 'text' } },
];
export const handsOver = true;
