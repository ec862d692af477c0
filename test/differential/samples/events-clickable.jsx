// React gives an `onclick` to each element that has had an onClick, and to no other. Late rows hydrate lazily.
import { block } from 'next-blocks';

export default block(({ count, onPick, onAll }) => (
  <ul onClick={onAll}>
    {Array.from({ length: count }, (_, id) => (
      <li key={id} onClick={id % 2 ? onPick : undefined}>
        <b>{id}</b>
        <p>
          <a onClick={() => log(id)}>open</a>
        </p>
      </li>
    ))}
  </ul>
));
const pick = () => log('pick');

export const steps = [
  { props: { count: 40 } },
  { props: { count: 41, onPick: pick } },
  { props: { count: 42, onAll: pick } },
  { props: { count: 43 } },
];
export const ownedByReact = 1;
