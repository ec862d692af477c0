// A failed render changes nothing outside its boundary, and a new boundary starts clean.
import { block } from 'next-blocks';
import { Boundary } from './support/kit.jsx';

const Row = block(({ id }) => {
  if (id === '!') throw new Error('bad row');
  return (
    <li>
      <b>{id}</b>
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
export default block(({ ids, attempt }) => (
  <div>
    <p>
      <b>{ids}</b>
    </p>
    <Boundary key={attempt}>
      <List ids={ids} />
    </Boundary>
  </div>
));

export const steps = [
  ['ab', 1],
  ['b!c', 1],
  ['bc', 2],
  ['!', 3],
].map(([ids, attempt]) => ({ props: { ids, attempt } }));
export const throws = true;
