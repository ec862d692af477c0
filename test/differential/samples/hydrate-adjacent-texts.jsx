// Neighbouring and empty texts are told apart after hydration.
import { block } from 'next-blocks';

export default block(({ a, b }) => (
  <div>
    <p>
      {a}
      {b}
    </p>
    <p>
      x{a}y{b}z
    </p>
    <p>
      {a}
      <b />
      {b}
    </p>
    <p>{[a, b, a]}</p>
    <p>
      {a}
      {b && <i>{b}</i>}
      {a}
    </p>
  </div>
));

export const steps = [
  ['', 'bb'],
  ['a', ''],
  ['aa', 'b'],
  [null, 0],
  ['', ''],
].map(([a, b]) => ({ props: { a, b } }));
export const ownedByReact = 1;
