/** @jsxImportSource ./support/css-prop */
// Another JSX runtime gives meaning to a prop.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ tone }) => (
  <div>
    <p css={tone}>
      <b css="bold">{tone}</b>
      <i>plain</i>
    </p>
  </div>
));

export const steps = withProps('tone', ['warm', 'cold']);
export const leftToReact = true;
