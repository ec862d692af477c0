// A block streams in after the shell, which is already interactive.
import { Suspense } from 'react';
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';
import { Late } from './support/late.jsx';

const List = block(({ ids }) => (
  <ul className="late">
    {[...ids].map((id) => (
      <li key={id} id={id} onClick={() => log(id)}>
        {id}
      </li>
    ))}
  </ul>
));
const Waiting = block(({ ids }) => (
  <p>
    <i>waiting for {ids}</i>
  </p>
));
export default block(({ ids }) => (
  <div>
    <header>
      <b onClick={note('shell')}>{ids}</b>
    </header>
    <Suspense fallback={<Waiting ids={ids} />}>
      <Late>
        <List ids={ids} />
      </Late>
    </Suspense>
  </div>
));

export const steps = [
  { props: { ids: 'ab' } },
  { click: 'b' },
  { stream: true, until: 'header ~ .late' },
  { click: '#b' },
  { props: { ids: 'bca' } },
];
export const streamed = true;
