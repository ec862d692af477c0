// The parser drops a first newline in <pre>.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Root = block(({ text }) => (
  <pre>
    {text}
    <b>{text}</b>
  </pre>
));
export default block(({ text }) => (
  <div>
    <pre>{text}</pre>
    <pre>{'\nconstant'}</pre>
    <pre>
      <code>{text}</code>
    </pre>
    {text.length < 4 && <Root text={text} />}
  </div>
));

export const steps = withProps('text', ['\nfirst', '\n\nb', 'c', '\n']);
