// Typing in an editable element.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(({ n }) => (
  <div>
    <p
      contentEditable
      suppressContentEditableWarning
      onInput={note('input')}
      onBeforeInput={note('before')}
      onKeyUp={note('up')}
    />
    <section>
      <b>{n}</b>
    </section>
  </div>
));

export const steps = [{ props: { n: 1 } }, { focus: 'p' }, { type: 'a' }, { props: { n: 2 } }];
export const leftToReact = true;
