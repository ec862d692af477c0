// Events whose React name or bubbling differs from the DOM's.
import { block } from 'next-blocks';

export default block(() => (
  <div>
    <p id="out">outside</p>
    <section
      onMouseEnter={() => log('enter')}
      onMouseLeave={() => log('leave')}
      onFocus={() => log('focus')}
      onBlur={() => log('blur')}
    >
      <button onDoubleClick={() => log('double')} onKeyDown={(event) => log('key', event.key)}>
        b
      </button>
    </section>
  </div>
));
export const steps = [{ props: {} }, { hover: '#out' }, { dblclick: 'button' }, { press: 'a' }, { click: '#out' }];
export const leftToReact = true;
