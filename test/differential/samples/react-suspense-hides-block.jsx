// A block is hidden by a fallback, updated meanwhile, and shown again.
import { Suspense } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

let release;
let pending = new Promise((resolve) => (release = resolve)).then(() => (pending = null));
const Wait = ({ n }) => {
  if (n > 1 && pending) throw pending;
  return null;
};
const Label = block(({ n }) => (
  <div>
    <p style={{ display: 'flex' }}>
      <b onClick={() => log(n)}>{n}</b>
    </p>
  </div>
));
export default ({ n }) => (
  <Suspense fallback={<i>waiting</i>}>
    <Label n={n} />
    <Wait n={n} />
    {n > 2 && <hr />}
  </Suspense>
);

export const steps = [...withProps('n', [1, 2, 3]), { run: () => release(), until: 'hr' }, { click: 'b' }];
