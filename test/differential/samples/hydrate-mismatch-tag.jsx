// The server took the other branch.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ on }) => (
  <div>
    <p>{on ? <b>same</b> : <i>same</i>}</p>
  </div>
));
export const serverProps = { on: false };

export const steps = withProps('on', [true, false]);
