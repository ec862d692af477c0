// A hole turns out to hold a portal.
import { createPortal } from 'react-dom';
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(({ n }) => {
  const tip = n > 1 ? createPortal(<button>tip</button>, document.body) : null;
  return (
    <div>
      <p onClick={note('p')}>
        <b>{n}</b>
        {tip}
      </p>
    </div>
  );
});

export const steps = [{ props: { n: 1 } }, { props: { n: 2 } }, { click: 'button' }, { props: { n: 1 } }];
export const handsOver = true;
export const leftToReact = true;
