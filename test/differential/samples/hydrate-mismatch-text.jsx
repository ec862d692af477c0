// also: the canary of Next 14
// The client's text wins, and the mismatch is reported.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <p>
      at <b>{text}</b> {text}
    </p>
  </div>
));
export const serverProps = { text: 'server' };

export const steps = withProps('text', ['client', 'later']);
