// Stopping in the capture phase silences everything below, and the bubble phase.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const stop = (event) => {
  log('stop');
  event.stopPropagation();
};
export default block(({ at }) => (
  <div onClickCapture={at === 'root' ? stop : note('root')} onClick={note('root bubble')}>
    <p onClickCapture={at === 'p' ? stop : note('p')}>
      <b onClickCapture={note('b')} onClick={note('b bubble')}>
        go
      </b>
    </p>
  </div>
));

export const steps = ['none', 'p', 'root'].flatMap((at) => [{ props: { at } }, { click: 'b' }]);
export const ownedByReact = 1;
