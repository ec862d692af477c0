// Keys compare as strings; null is a key and undefined is none.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ keys }) => (
  <ul>
    {keys.map((key) => (
      <li key={key}>
        <b>{String(key)}</b>
      </li>
    ))}
  </ul>
));
const named = (name) => ({ toString: () => name });

export const steps = withProps('keys', [
  [1, '2', null, true, named('o'), '', '__proto__', NaN],
  ['NaN', '__proto__', '', 'o', 'true', 'null', 2, '1'],
  [undefined, 0, 1],
  [0, undefined, 1n],
  [undefined, '1', -0],
]);
export const ownedByReact = 1;
