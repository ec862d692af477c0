// Events from a portal bubble through the block's handlers.
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { block } from 'next-blocks';

function Popup() {
  const [target, setTarget] = useState(null);
  useEffect(() => setTarget(document.body), []);
  return target && createPortal(<button>in portal</button>, target);
}
export default block(({ n }) => (
  <div onClick={() => log('root')}>
    <p onClick={() => log('p', n)}>
      <b>{n}</b>
      <Popup />
    </p>
  </div>
));
export const steps = [{ props: { n: 1 } }, { click: 'button' }, { props: { n: 2 } }, { click: 'button' }];
export const leftToReact = true;
