// also: the canary of Next 14
// The parser rewrites carriage returns and NUL, and React's client does not.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <p title={text}>{text}</p>
    <p>{'fixed\r\nline'}</p>
    <b>{text.length}</b>
  </div>
));

export const steps = withProps('text', ['a\r\nb\rc', 'nul\0', '\u00a0\ud83d\ude00\u2028']);
