// NUL in the first render.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <p title={text}>{text}</p>
    <p>
      {text[0]}
      <b>end</b>
    </p>
  </div>
));

export const steps = withProps('text', ['\0nul', 'b']);
