// A block mounted and updated while hidden shows its latest values.
// needs: React 19
import { Activity } from 'react';
import { block } from 'next-blocks';

const Label = block(({ n }) => (
  <div>
    <p>
      <b>{n}</b>
    </p>
  </div>
));
export default ({ mode, n }) => (
  <Activity mode={mode}>
    <Label n={n} />
  </Activity>
);
export const steps = [
  ['hidden', 1],
  ['hidden', 2],
  ['visible', 2],
  ['hidden', 3],
  ['visible', 3],
].map(([mode, n]) => ({ props: { mode, n } }));
