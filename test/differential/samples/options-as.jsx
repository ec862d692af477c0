// `as` wraps the block, on its own and as a row.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Label = block(
  ({ n }) => (
    <>
      <b>{n}</b>
      <i>
        <u>!</u>
      </i>
    </>
  ),
  { as: 'li', name: 'Label' },
);
export default block(({ n }) => (
  <div>
    <ul>
      <Label n={n} />
    </ul>
    <ol>
      {[n, 0].map((id) => (
        <Label key={id} n={id} />
      ))}
    </ol>
  </div>
));

export const steps = withProps('n', [1, 2]);
