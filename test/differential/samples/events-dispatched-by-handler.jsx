// A handler starts another event, then carries on with its own.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

function relay(event) {
  document.querySelector('i').click();
  document.querySelector('button').focus();
  log('back', event.currentTarget.localName);
}
export default block(() => (
  <div onClick={note('root')}>
    <p onClick={note('p')}>
      <b onClick={relay}>one</b>
      <i onClick={note('i')}>two</i>
      <button onFocus={note('button')}>three</button>
    </p>
  </div>
));

export const steps = [{ props: {} }, { click: 'b' }];
export const ownedByReact = 1;
