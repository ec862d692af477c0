// A key is repeated on another tag, and the row that had it stays.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ first }) => (
  <div>
    <p>
      {first}
      <i key="k">kept</i>
    </p>
  </div>
));

// unforeseen

export const steps = withProps('first', ['text', <b key="k">new</b>, 'text']);
