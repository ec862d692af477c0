// Rows of different shapes: nothing, text, a fragment, an element.
import { Fragment } from 'react';
import { block } from 'next-blocks';

export default block(({ items }) => (
  <dl>
    {items.map((n) =>
      n === 0 ? null : n === 1 ? (
        'one'
      ) : n % 2 ? (
        <Fragment key={n}>
          <dt>{n}</dt>
          <dd>odd</dd>
        </Fragment>
      ) : (
        <dt key={n}>{n}</dt>
      ),
    )}
  </dl>
));
export const steps = [
  [0, 1, 2, 3],
  [3, 2, 5, 0],
  [5, 3, 4],
].map((items) => ({ props: { items } }));
