// Users' text stays text, in children and in attributes.
import { block } from 'next-blocks';

export default block(({ text }) => (
  <div>
    <p title={text} data-x={text}>
      {text}
    </p>
    <p>{'<b>not bold</b> & "so" on'}</p>
  </div>
));
export const steps = ['"><img src=x onerror="log(1)">', '</p><!-- &amp; $& ${x}', "'`"].map((text) => ({
  props: { text },
}));
export const ownedByReact = 1;
