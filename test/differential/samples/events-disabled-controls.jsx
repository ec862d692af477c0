// React withholds mouse events from a disabled button, but not from its ancestors or from other disabled tags.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const send = (selector, type) => ({
  run: () => document.querySelector(selector).dispatchEvent(new MouseEvent(type, { bubbles: true })),
});
export default block(({ off }) => (
  <div>
    <p onClick={note('p')} onMouseDown={note('p')}>
      <button
        disabled={off}
        onClick={note('button')}
        onClickCapture={note('capture')}
        onMouseDown={note('button')}
        onMouseOver={note('button')}
        onContextMenu={note('button')}
      >
        <b onClick={note('b')}>go</b>
      </button>
      <a disabled={off} onClick={note('a')}>
        a
      </a>
    </p>
  </div>
));

export const steps = [true, false].flatMap((off) => [
  { props: { off } },
  ...['click', 'mousedown', 'mouseover', 'contextmenu'].map((type) => send('b', type)),
  send('a', 'click'),
]);
export const ownedByReact = 1;
