// Every primitive child, beside other text.
import { block } from 'next-blocks';

export default block(({ a, b }) => (
  <div>
    <p>
      [{a}
      {b}]
    </p>
    <p>{a}</p>
    <p>
      {a} and {b}
      <br />
      {b}
    </p>
  </div>
));
export const steps = [
  ['', 'x'],
  [0, null],
  [false, true],
  [NaN, undefined],
  [-0, 12n],
  ['y', ''],
  [['p', 1], 'q'],
].map(([a, b]) => ({ props: { a, b } }));
export const ownedByReact = 1;
