// Attributes that are written as constants follow the same rules as holes.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ n }) => (
  <div>
    <p
      hidden={false}
      draggable
      tabIndex={-1}
      data-on
      aria-hidden={false}
      title={null}
      className=""
      id='say "hi" &amp; &lt;go&gt;'
      lang={`en`}
      style={{ top: 0, left: 2, zIndex: 3, '--gap': 4 }}
    >
      {n}
    </p>
    <label
      htmlFor="x"
      title="two
   lines"
      accessKey={'\\'}
    >
      l
    </label>
    <button disabled type="button" value={0}>
      b
    </button>
  </div>
));

export const steps = withProps('n', [1, 2]);
export const ownedByReact = 1;
