// Scroll, toggle and error do not bubble, but React's ancestors may capture them.
import { block } from 'next-blocks';
import { note } from './support/kit.jsx';

export default block(({ n }) => (
  <div onScroll={note('root')} onScrollCapture={note('root capture')}>
    <section onScrollCapture={note('section capture')}>
      <p id="box" onScroll={note('box')} style={{ overflow: 'auto', height: 20 }}>
        <b style={{ display: 'block', height: 99 }}>{n}</b>
      </p>
    </section>
    <details onToggle={note('details')}>
      <summary>more</summary>
      <i>{n}</i>
    </details>
  </div>
));

export const steps = [
  { props: { n: 1 } },
  { run: () => document.querySelector('#box').dispatchEvent(new Event('scroll')) },
  { run: () => document.querySelector('details').dispatchEvent(new Event('toggle')) },
];
export const leftToReact = true;
