// `shouldUpdate` decides, for a block on its own and as a row.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Label = block(
  ({ n }) => (
    <p>
      <b>{n}</b>
    </p>
  ),
  { shouldUpdate: (previous, next) => next.n - previous.n > 1 },
);
export default block(({ n }) => (
  <div>
    <Label n={n} />
    <section>
      {[1, 2].map((id) => (
        <Label key={id} n={n * id} />
      ))}
    </section>
  </div>
));

export const steps = withProps('n', [1, 2, 3, 4, 5]);
