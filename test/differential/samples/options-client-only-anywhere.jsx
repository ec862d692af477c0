// The default placeholder is valid in a table and in SVG.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Row = block(
  ({ n }) => (
    <tr>
      <td>
        {n} {typeof window.name}
      </td>
    </tr>
  ),
  { ssr: false },
);
const Dot = block(
  ({ n }) => (
    <g>
      <circle r={n} />
    </g>
  ),
  { ssr: false },
);
export default block(({ n }) => (
  <div>
    <table>
      <tbody>
        {[n].map((id) => (
          <Row key={id} n={n} />
        ))}
      </tbody>
    </table>
    <svg>
      <Dot n={n} />
    </svg>
  </div>
));

export const steps = withProps('n', [1, 2]);
