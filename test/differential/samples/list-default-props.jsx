// React 18 applies a function's defaultProps, and React 19 ignores them.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Row = block(({ id, tone }) => (
  <li className={tone}>
    <b>{id}</b>
  </li>
));
Row.defaultProps = { tone: 'plain' };
export default block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <Row key={id} id={id} />
    ))}
  </ul>
));

export const steps = withProps('ids', ['ab', 'bc']);
export const leftToReact = true;
