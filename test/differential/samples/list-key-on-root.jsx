// A key on a block's root rebuilds all of it.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ id }) => (
  <div key={id}>
    <p>
      <b>{id}</b>
    </p>
  </div>
));

export const steps = withProps('id', ['a', 'a', 'b']);
