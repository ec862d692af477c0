// Code that is not proved pure runs as often as in React: in many small lists, and when a list is handed over.
import { memo } from 'react';
import { block, For } from 'next-blocks';

let count = 0;
const Numbered = ({ note }) => <li id={`line-${++count}`}>{note}</li>;
const Logged = memo(({ id }) => (log('render', id), (<li>{id}</li>)));
const Group = block(({ ids, note }) => (
  <ul>
    {[...ids].map((id) => (
      <Numbered key={id} note={note} />
    ))}
    {[...ids].map((id) => (
      <Logged key={id} id={id} />
    ))}
  </ul>
));
const Listed = block(({ ids, note }) => (
  <ol>
    <For each={[...ids]}>
      {(id) => (
        <li key={id} id={`row-${++count}`}>
          {note}
        </li>
      )}
    </For>
  </ol>
));
export default (props) => (
  <>
    {Array.from({ length: 18 }, (_, index) => (
      <Group key={index} {...props} />
    ))}
    <Listed {...props} />
  </>
);
// unforeseen
export const steps = [
  { props: { ids: 'ab', note: 'text' } },
  { props: { ids: 'ab', note: <input /> } },
  { props: { ids: 'ba', note: 'text' } },
];
export const handsOver = true;
