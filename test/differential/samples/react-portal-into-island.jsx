// A portal's target is a node of the engine's; its events follow React's tree, not the page's.
import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

const Target = block(({ n }) => (
  <div onClick={note('target root')}>
    <p onClick={note('target')}>
      <span id="slot" />
      <b>{n}</b>
    </p>
  </div>
));
const Content = block(({ n }) => (
  <em>
    <i onClick={note('content')}>{n}</i>
  </em>
));
function Portal({ children }) {
  const [slot, setSlot] = useState();
  useEffect(() => setSlot(document.querySelector('#slot')), []);
  return slot && createPortal(children, slot);
}
export default ({ n }) => (
  <>
    <Target n={n} />
    <section onClick={note('owner')}>
      <Portal>
        <Content n={n} />
      </Portal>
    </section>
  </>
);

export const steps = [{ props: { n: 1 } }, { click: 'i' }, { props: { n: 2 } }, { click: 'i' }];
