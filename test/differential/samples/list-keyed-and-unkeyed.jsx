// A row with no key is matched by its position, never by a key that looks like one.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ items }) => (
  <ul>{items.map((item) => (item === '-' ? <li>none</li> : item && <li key={item}>{item}</li>))}</ul>
));

export const steps = withProps('items', [
  ['-', '0', '1'],
  ['1', '-', '0'],
  [null, '-', '1'],
  ['-', '-', '-'],
  ['2', null, '-'],
]);
export const ownedByReact = 1;
