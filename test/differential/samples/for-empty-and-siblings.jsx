// No list at all, rows that are nothing or text, and neighbours on both sides.
import { block, For } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ items }) => (
  <p>
    before<For each={items}>{(item) => (item > 1 ? <b key={item}>{item}</b> : item === 1 ? 'one' : null)}</For>
    <i>after</i>
  </p>
));

export const steps = withProps('items', [undefined, [0, 1, 2], null, [3, 2, 1], [], [2, 3]]);
export const ownedByReact = 1;
