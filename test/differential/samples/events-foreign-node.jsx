// A click on a node that other code added reaches the handlers around it.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(({ n }) => (
  <div>
    <p onClick={note('p')}>
      <span onClick={note('span')} />
    </p>
    <b>{n}</b>
  </div>
));

export const steps = [
  { props: { n: 1 } },
  { run: () => void (document.querySelector('span').innerHTML = '<em>added</em>') },
  { props: { n: 2 } },
  { click: 'em' },
];
export const ownedByReact = 1;
