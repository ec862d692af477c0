// A key outside a list rebuilds its element when it changes.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ id }) => (
  <div>
    <p key={id}>
      <b>{id}</b>
    </p>
    <p>
      <i key="fixed">{id}</i>
    </p>
  </div>
));

export const steps = withProps('id', ['a', 'a', 'b', undefined, 'a']);
