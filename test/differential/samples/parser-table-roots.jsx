// Blocks whose roots are parts of a table.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Columns = block(({ n }) => (
  <colgroup>
    <col span={n} />
  </colgroup>
));
const Head = block(({ n }) => (
  <thead>
    <tr>
      <th>{n}</th>
    </tr>
  </thead>
));
const Row = block(({ n }) => (
  <tr>
    <td>{n}</td>
    {n > 1 && <td>more</td>}
    {''}
  </tr>
));
export default ({ n }) => (
  <table>
    <Columns n={n} />
    <Head n={n} />
    <tbody>
      <Row n={n} />
    </tbody>
  </table>
);

export const steps = withProps('n', [1, 2, 1]);
