// The same key with another tag or component is another row.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const One = block(({ id }) => (
  <li>
    <b>{id}</b>
  </li>
));
const Two = block(({ id }) => (
  <li>
    <b>{id}</b>
  </li>
));
export default block(({ kinds }) => (
  <ul>
    {[...kinds].map((kind, id) =>
      kind === '1' ? (
        <One key={id} id={id} />
      ) : kind === '2' ? (
        <Two key={id} id={id} />
      ) : (
        <li key={id}>
          <b>{id}</b>
        </li>
      ),
    )}
  </ul>
));

export const steps = withProps('kinds', ['12h', '21h', 'h11', '1hh']);
export const ownedByReact = 1;
