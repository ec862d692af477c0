// A handler sees the newest committed render, never one that is still suspended. It may also come and go.
import { startTransition, Suspense, useState } from 'react';

const never = new Promise(() => {});
function Wait({ on }) {
  if (on) throw never;
  return null;
}
function Button({ ...rest }) {
  const [type] = useState('button');
  return <button type={type} {...rest} />;
}
function Rows({ count }) {
  return (
    <ul>
      {['a', 'b'].map((id) => (
        <li key={id}>
          <Button id={id} onClick={count === 2 ? undefined : () => log(id, count)}>
            Go
          </Button>
        </li>
      ))}
    </ul>
  );
}
export default function Page() {
  const [count, setCount] = useState(0);
  return (
    <Suspense>
      <button id="more" onClick={() => startTransition(() => setCount(count + 1))}>
        More
      </button>
      <Rows count={count} />
      <Wait on={count === 4} />
    </Suspense>
  );
}
export const steps = [{ props: {} }, ...[1, 2, 3, 4].flatMap(() => [{ click: '#more' }, { click: '#b' }])];
export const leftToReact = true;
