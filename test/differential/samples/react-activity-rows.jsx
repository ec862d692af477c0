// Rows change while hidden, and handlers work once shown.
// needs: React 19
import { Activity } from 'react';
import { block } from 'next-blocks';
import { Effects } from './support/kit.jsx';

const List = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id} id={id} onClick={() => log(id, ids)}>
        {id}
      </li>
    ))}
  </ul>
));
export default ({ mode, ids }) => (
  <Activity mode={mode}>
    <List ids={ids} />
    <Effects name="inside" />
  </Activity>
);

export const steps = [
  ...[
    ['visible', 'ab'],
    ['hidden', 'ab'],
    ['hidden', 'cba'],
    ['visible', 'dca'],
  ].map(([mode, ids]) => ({ props: { mode, ids } })),
  { click: '#c' },
];
export const ownedByReact = 1;
