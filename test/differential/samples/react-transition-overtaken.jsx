// An urgent update commits while a transition waits, and then the transition does.
import { memo, Suspense, useState, useTransition } from 'react';
import { block } from 'next-blocks';

let release;
let pending = new Promise((resolve) => (release = resolve)).then(() => (pending = null));
const Wait = ({ ids }) => {
  if (ids !== 'abc' && pending) throw pending;
  return null;
};
const Row = block(
  memo(({ id, index }) => (
    <li id={id}>
      <b>
        {id}
        {index}
      </b>
    </li>
  )),
);
const List = block(({ ids, n }) => (
  <ul title={n}>
    {[...ids].map((id, index) => (
      <Row key={id} id={id} index={index + n} />
    ))}
  </ul>
));
export default function App() {
  const [ids, setIds] = useState('abc');
  const [n, setN] = useState(0);
  const [isPending, start] = useTransition();
  return (
    <div>
      <button onClick={() => start(() => setIds('cdb'))}>{String(isPending)}</button>
      <a onClick={() => setN(n + 1)}>urgent</a>
      <Suspense>
        <List ids={ids} n={n} />
        <Wait ids={ids} />
      </Suspense>
    </div>
  );
}

export const steps = [
  { props: {} },
  { click: 'button' },
  { click: 'a' },
  { run: () => release(), until: '#d' },
  { click: 'a' },
];
