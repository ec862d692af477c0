// suppressHydrationWarning keeps a differing text quiet.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <p>
      <time suppressHydrationWarning>{text}</time>
    </p>
    <p>
      <b>fixed</b>
    </p>
  </div>
));
export const serverProps = { text: 'server' };

export const steps = withProps('text', ['client', 'later']);
export const leftToReact = true;
