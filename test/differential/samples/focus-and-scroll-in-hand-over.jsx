// Focus and scroll outlive a hand-over.
import { block } from 'next-blocks';
import { Clicks, note } from './support/kit.jsx';

export default block(({ value }) => (
  <div>
    <section style={{ overflow: 'auto', height: 30 }}>
      <p style={{ height: 200 }}>
        <button onFocus={note('button')} onBlur={note('button')}>
          keep
        </button>
      </p>
    </section>
    <p>{value}</p>
  </div>
));

// unforeseen
export const steps = [
  { props: { value: 1 } },
  { focus: 'button' },
  { run: () => void (document.querySelector('section').scrollTop = 50) },
  { props: { value: <Clicks /> } },
  { click: 'u' },
];
export const handsOver = true;
