// JSX's own whitespace, entity and comment rules, after non-ASCII source text: é 日本 🦁
import { block } from 'next-blocks';

export default block(({ word }) => (
  <div title='a &amp; b "c"'>
    {/* a comment child */}
    <p>
      one two&nbsp;&copy; &lt;three&gt; 🦁 {word}
      four five
    </p>
    <pre>{'\nfirst\n  second'}</pre>
    <span title="x &lt; y"> kept </span>
  </div>
));
export const steps = [{ props: { word: '語' } }, { props: { word: 'é' } }];
