// autoFocus works on a button that arrives later.
import { block } from 'next-blocks';
import { note, withProps } from './support/kit.jsx';

export default block(({ open }) => (
  <div>
    <p>
      <b>title</b>
    </p>
    <p>
      {open && (
        <button autoFocus onFocus={note('focus')}>
          ok
        </button>
      )}
    </p>
  </div>
));

export const steps = withProps('open', [false, true, false]);
export const leftToReact = true;
