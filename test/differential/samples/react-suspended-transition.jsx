// A render that never commits changes neither the DOM nor the handlers.
import { startTransition, Suspense, useState } from 'react';
import { block } from 'next-blocks';

const never = new Promise(() => {});
const Wait = ({ n }) => {
  if (n === 1) throw never;
  return null;
};
const Label = block(({ n }) => (
  <div>
    <p>
      <b onClick={() => log('saw', n)}>value {n}</b>
    </p>
  </div>
));
export default function App() {
  const [n, setN] = useState(0);
  return (
    <Suspense fallback="waiting">
      <button onClick={() => startTransition(() => setN(1))}>go</button>
      <Label n={n} />
      <Wait n={n} />
    </Suspense>
  );
}
export const steps = [{ props: {} }, { click: 'button' }, { click: 'b' }];
