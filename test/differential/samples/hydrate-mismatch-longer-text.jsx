// The server's text starts with the client's.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <p>{text}</p>
    <p>n: {text}</p>
  </div>
));
export const serverProps = { text: '100' };

export const steps = withProps('text', ['10', '2']);
