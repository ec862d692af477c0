// A component of React's inside a block commits at once; the handlers above it are still those from before.
import { useReducer } from 'react';
import { flushSync } from 'react-dom';
import { block } from 'next-blocks';

const Inner = block(({ n, bump }) => (
  <p onClick={() => log('p', n)}>
    <b onClick={() => log('b', n)}>
      <i onClick={() => flushSync(bump)}>{n}</i>
    </b>
  </p>
));
export default function App() {
  const [n, bump] = useReducer((value) => value + 1, 0);
  return (
    <div onClickCapture={() => log('capture', n)} onClick={() => log('div', n)}>
      <Inner n={n} bump={bump} />
    </div>
  );
}

export const steps = [{ props: {} }, { click: 'i' }, { click: 'i' }];
