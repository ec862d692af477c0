// Rows with hooks and inputs keep their state and focus by key.
import { useEffect, useState } from 'react';
import { block, For } from 'next-blocks';

const Row = block(function Row({ id }) {
  const [text, setText] = useState('');
  useEffect(() => () => log('cleanup', id), [id]);
  return (
    <li>
      <b>{id}</b>
      <input id={id} value={text} onChange={(event) => setText(event.target.value)} />
      <i>{text.length}</i>
    </li>
  );
});
export default ({ ids }) => (
  <ul>
    <For each={[...ids]}>{(id) => <Row key={id} id={id} />}</For>
  </ul>
);
export const steps = [
  { props: { ids: 'abc' } },
  { focus: '#a' },
  { type: 'hi' },
  { props: { ids: 'bca' } },
  { type: '!' },
  { props: { ids: 'a' } },
];
export const leftToReact = true;
