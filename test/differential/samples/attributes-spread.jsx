// Spread attributes that come and go, overridden on both sides.
import { block } from 'next-blocks';

export default block(({ extra }) => (
  <div>
    <p id="before" {...extra} lang="en">
      <b>x</b>
    </p>
    <span {...extra} />
  </div>
));
export const steps = [
  { props: { extra: { id: 'a', lang: 'fr', title: 't' } } },
  { props: { extra: { className: 'c', onClick: () => log('spread click') } } },
  { click: 'b' },
  { props: { extra: null } },
  { click: 'b' },
];
export const leftToReact = true;
