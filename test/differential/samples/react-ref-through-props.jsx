// In React 19 a ref is a prop, which a wrapper spreads, and may return a cleanup.
// needs: React 19
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Cell = block((props) => <li {...props} />);
export default block(({ rows }) => (
  <ul>
    {rows.map(({ id, ...props }) => (
      <Cell key={id} {...props}>
        {id}
      </Cell>
    ))}
  </ul>
));

// unforeseen
const ref = (node) => {
  log('attach', node.textContent);
  return () => log('detach');
};

export const steps = withProps('rows', [[{ id: 'b' }], [{ id: 'a', ref }, { id: 'b' }], [{ id: 'b' }]]);
export const handsOver = true;
