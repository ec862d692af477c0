// also: the canary of Next 14
// A handler that throws does not silence those above it.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const fail = () => {
  throw new Error('from a handler');
};
export default block(() => (
  <div onClick={note('root')}>
    <p onClick={note('p')}>
      <b onClick={fail}>go</b>
    </p>
  </div>
));

export const steps = [{ props: {} }, { click: 'b' }, { click: 'b' }];
export const throws = true;
export const ownedByReact = 1;
