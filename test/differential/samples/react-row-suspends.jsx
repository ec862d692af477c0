// A row with no hooks suspends, and a lazy component arrives in a hole.
import { lazy, Suspense } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

let release;
let pending = new Promise((resolve) => (release = resolve)).then(() => (pending = null));
const Lazy = lazy(async () => {
  await pending;
  return { default: () => <hr /> };
});
const Row = block(({ id }) => {
  if (id === 'c' && pending) throw pending;
  return (
    <li>
      <b>{id}</b>
    </li>
  );
});
const List = block(({ ids }) => (
  <div>
    <ul>
      {[...ids].map((id) => (
        <Row key={id} id={id} />
      ))}
    </ul>
    {ids.length > 2 && <Lazy />}
  </div>
));
export default ({ ids }) => (
  <Suspense fallback={<i>waiting</i>}>
    <List ids={ids} />
  </Suspense>
);

export const steps = [...withProps('ids', ['ab', 'cab']), { run: () => release(), until: 'hr' }];
