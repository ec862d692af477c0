// The browser's own listeners run before React's, and can stop them.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const listen = (stop) => ({
  run: () =>
    document.querySelector('p').addEventListener('click', (event) => {
      log('native');
      if (stop) event.stopPropagation();
    }),
});
export default block(() => (
  <div>
    <p onClickCapture={note('capture')}>
      <b onClick={note('b')}>go</b>
    </p>
  </div>
));

export const steps = [{ props: {} }, listen(false), { click: 'b' }, listen(true), { click: 'b' }];
export const ownedByReact = 1;
