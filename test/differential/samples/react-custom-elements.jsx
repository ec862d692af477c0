// Custom elements get properties and listeners from React.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ value }) => (
  <div>
    <p>
      <my-card className="c" count={value} open={value > 1}>
        <b>{value}</b>
      </my-card>
      <button is="my-button">b</button>
    </p>
    <p>
      <i>{value}</i>
    </p>
  </div>
));

export const steps = withProps('value', [1, 2]);
export const leftToReact = true;
