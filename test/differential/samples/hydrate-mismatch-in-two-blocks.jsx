// Two blocks find a mismatch in the same commit.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Label = block(({ text }) => (
  <p>
    <b>{text}</b>
  </p>
));
export default ({ text }) => (
  <div>
    <Label text={text} />
    <Label text={text} />
  </div>
);
export const serverProps = { text: 'server' };

export const steps = withProps('text', ['client', 'later']);
