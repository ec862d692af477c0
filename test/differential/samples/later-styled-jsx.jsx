// styled-jsx adds its class to every element of the component, after us.
// then: styled-jsx/babel
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Plain = block(({ n }) => (
  <p>
    <i>{n}</i>
  </p>
));
export default block(({ n }) => (
  <div>
    <p>
      <b className="x">{n}</b>
    </p>
    <Plain n={n} />
    <style jsx>{'b { color: red }'}</style>
  </div>
));

export const steps = withProps('n', [1, 2]);
