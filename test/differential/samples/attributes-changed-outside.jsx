// An unchanged value is not written again, so what other code did to a node stays.
import { block } from 'next-blocks';

export default block(({ n }) => (
  <div>
    <p className="a" title={n > 0 ? 'same' : ''} style={{ top: n }}>
      {n}
    </p>
  </div>
));
function meddle() {
  const p = document.querySelector('p');
  p.className = 'b';
  p.title = 'changed';
  p.style.left = '1px';
}

export const steps = [{ props: { n: 1 } }, { run: meddle }, { props: { n: 2 } }];
export const ownedByReact = 1;
