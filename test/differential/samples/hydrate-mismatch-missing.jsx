// The server sent less than the client has.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ on }) => (
  <div>
    <p>
      {on && (
        <b>
          <i>{String(on)}</i>
        </b>
      )}
    </p>
  </div>
));
export const serverProps = { on: false };

export const steps = withProps('on', [true, false, true]);
