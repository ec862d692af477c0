// React puts children in a <template> itself, where the parser uses its content.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ n }) => (
  <div>
    {n > 1 && (
      <template>
        <b>{n}</b>
      </template>
    )}
    <p>
      <b>{n}</b>
    </p>
  </div>
));

export const steps = withProps('n', [1, 2, 3]);
export const leftToReact = true;
