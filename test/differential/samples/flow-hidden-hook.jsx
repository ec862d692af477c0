// A row calls a hook through a name that does not start with `use`.
import { createContext, useContext, useState } from 'react';
import { block } from 'next-blocks';

const Tone = createContext('none');
const readTone = () => useContext(Tone);
const { counter } = { counter: useState };
const Row = block(({ id }) => {
  const [n, setN] = counter(0);
  return (
    <li id={id} onClick={() => setN(n + 1)}>
      <b>
        {readTone()}
        {n}
      </b>
    </li>
  );
});
const List = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <Row key={id} id={id} />
    ))}
  </ul>
));
export default ({ tone, ids }) => (
  <Tone.Provider value={tone}>
    <List ids={ids} />
  </Tone.Provider>
);

export const steps = [
  { props: { tone: 'warm', ids: 'ab' } },
  { click: '#b' },
  { props: { tone: 'cold', ids: 'cba' } },
  { props: { tone: 'cold', ids: 'b' } },
];
