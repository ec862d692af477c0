// The same, where <pre> is the root and its text has a neighbour.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <pre>
    {text}
    <b>{text}</b>
  </pre>
));

export const steps = withProps('text', ['\nfirst', 'b']);
export const leftToReact = true;
