// The body never runs on the server, and a fallback or an empty wrapper holds its place.
import { block } from 'next-blocks';
import { Effects, withProps } from './support/kit.jsx';

const Width = block(
  ({ n }) => (
    <p>
      <b>{window.innerWidth}</b>
      {n}
    </p>
  ),
  { ssr: false, fallback: <i>soon</i> },
);
const Wrapped = block(
  ({ n }) => (
    <p>
      <b>{window.innerHeight}</b>
      {n}
    </p>
  ),
  { ssr: false, as: 'section' },
);
export default ({ n }) => (
  <div>
    <Width n={n} />
    <Wrapped n={n} />
    {n > 1 && (
      <Effects name="later">
        <Width n={n} />
      </Effects>
    )}
  </div>
);

export const steps = withProps('n', [1, 2]);
