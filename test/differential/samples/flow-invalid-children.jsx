// An object is not a child; the error reaches a boundary. A function or symbol renders nothing.
import { block } from 'next-blocks';
import { Boundary, withProps } from './support/kit.jsx';

const Label = block(({ value }) => (
  <div>
    <p>a{value}</p>
  </div>
));
export default ({ value }) => (
  <Boundary quiet="failed">
    <Label value={value} />
  </Boundary>
);

// unforeseen
export const steps = withProps('value', ['text', 5n, () => {}, Symbol('s'), { not: 'a child' }]);
export const throws = true;
export const handsOver = true;
