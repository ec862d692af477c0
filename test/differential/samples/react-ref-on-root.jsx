// The ref of a block's root is forwarded, changes, and sees the finished content.
import { forwardRef } from 'react';
import { block } from 'next-blocks';

const Card = block(
  forwardRef(({ n }, ref) => (
    <div ref={ref}>
      <p>
        <b>{n}</b>
      </p>
    </div>
  )),
);
const named = (name) => (node) => {
  log(name, node?.textContent);
};
const [first, second, object] = [named('first'), named('second'), { current: null }];
const read = { run: () => log(object.current?.textContent) };
export default ({ n, target }) => <Card n={n} ref={target} />;

export const steps = [first, first, second, object, null].flatMap((target, n) => [{ props: { n, target } }, read]);
export const ownedByReact = 1;
