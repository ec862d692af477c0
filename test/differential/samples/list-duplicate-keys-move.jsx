// Rows with the same key move, which in React leaves some behind.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ keys }) => (
  <ul>
    {[...keys].map((key, index) => (
      <li key={key}>
        <b>
          {key}
          {index}
        </b>
      </li>
    ))}
  </ul>
));

export const steps = withProps('keys', ['abc', 'aba', 'baa', 'cab', 'bbac', 'c', '']);
