// A render that would hand over never commits, so the nodes stay.
import { startTransition, Suspense, useState } from 'react';
import { block } from 'next-blocks';

const never = new Promise(() => {});
const Wait = () => {
  throw never;
};
const Label = block(({ value, n }) => (
  <div>
    <p>
      <b>{n}</b>
      {value}
    </p>
  </div>
));
export default function App({ n }) {
  const [value, setValue] = useState('text');
  return (
    <>
      <button onClick={() => startTransition(() => setValue(<Wait />))}>go</button>
      <Suspense>
        <Label value={value} n={n} />
      </Suspense>
    </>
  );
}

export const steps = [{ props: { n: 1 } }, { click: 'button' }, { props: { n: 2 } }];
