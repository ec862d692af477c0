// React does not look into an element that it has seen, even if that took the place of an equal one.
import { useMemo, useState } from 'react';

const Mark = () => <i>*</i>;
const words = ['a'];

export default function Page({ version }) {
  const [turn, setTurn] = useState(0);
  const line = useMemo(() => <p>{words}</p>, [version]);
  return (
    <div>
      <Mark />
      <Mark />
      {line}
      <button onClick={() => (words.push('b'), setTurn(turn + 1))}>{turn}</button>
    </div>
  );
}

export const steps = [
  { props: { version: 1 } },
  { props: { version: 2 } },
  { click: 'button' },
  { props: { version: 3 } },
];
export const leftToReact = true;
