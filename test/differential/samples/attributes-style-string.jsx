// A style that is not an object is an error, which a boundary catches.
// needs: React 19
import { block } from 'next-blocks';
import { Boundary, withProps } from './support/kit.jsx';

const Box = block(({ style }) => (
  <div>
    <p style={style}>text</p>
  </div>
));
export default ({ style }) => (
  <Boundary quiet="failed">
    <Box style={style} />
  </Boundary>
);

export const steps = withProps('style', [{ top: 1 }, 'top: 1px']);
export const throws = true;
