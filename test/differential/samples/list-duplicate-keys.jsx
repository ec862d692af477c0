// Rows with the same key all render.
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

export const steps = withProps('keys', ['aab', 'aab', 'aabb', 'aa', '']);
