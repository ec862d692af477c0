// Tags whose content the parser reads as text, or keeps apart.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <style>{`/* ${text} */`}</style>
    <textarea value={text} readOnly />

    <noscript>
      <b>{text}</b>
    </noscript>
    <p>
      <b>{text}</b>
    </p>
  </div>
));

export const steps = withProps('text', ['plain', '</style></textarea></noscript><i>']);
export const leftToReact = true;
