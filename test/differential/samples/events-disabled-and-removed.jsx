// A disabled button's handler stays silent; a handler can be swapped or taken away.
import { block } from 'next-blocks';

export default block(({ off, onGo }) => (
  <div>
    <p>
      <button disabled={off} onClick={onGo}>
        <b>go</b>
      </button>
    </p>
  </div>
));
export const steps = [
  { props: { off: true, onGo: () => log('first') } },
  { click: 'b' },
  { props: { off: false, onGo: () => log('second') } },
  { click: 'b' },
  { props: { off: false } },
  { click: 'b' },
];
