// A layout effect in an earlier sibling sees the finished block, on mount and on update.
import { useLayoutEffect } from 'react';
import { block } from 'next-blocks';

function Probe() {
  useLayoutEffect(() => {
    log(document.querySelector('article').textContent);
  });
  return null;
}
const Body = block(({ n }) => (
  <article>
    <h1>title</h1>
    <p>
      <b>{n}</b>
    </p>
  </article>
));
export default ({ n }) => (
  <>
    <Probe />
    <Body n={n} />
  </>
);
export const steps = [{ props: { n: 1 } }, { props: { n: 2 } }];
export const ownedByReact = 1;
