// React Compiler runs after us, and gives every component a hook.
// needs: React 19
// then: babel-plugin-react-compiler
import { memo, useState } from 'react';
import { block } from 'next-blocks';

function Row({ id, picked, pick }) {
  return (
    <li className={picked ? 'on' : ''}>
      <a id={id} onClick={() => pick(id)}>
        {id}
      </a>
    </li>
  );
}
const FastRow = block(Row);
const Memo = block(
  memo(function Memo({ id }) {
    return (
      <li>
        <b>{id}</b>
      </li>
    );
  }),
);
function List({ ids }) {
  const [picked, pick] = useState('');
  return (
    <ul>
      {[...ids].map((id) => (
        <FastRow key={id} id={id} picked={id === picked} pick={pick} />
      ))}
      {[...ids].map((id) => (
        <Memo key={id} id={id} />
      ))}
    </ul>
  );
}
export default block(List);

export const steps = [
  { props: { ids: 'ab' } },
  { click: '#b' },
  { props: { ids: 'cbad' } },
  { click: '#d' },
  { props: { ids: 'd' } },
];
export const ownedByReact = 1;
