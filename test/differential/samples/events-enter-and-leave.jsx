// An ancestor's enter and leave events name the inner elements as their targets.
import { block } from 'next-blocks';

const trace = (event) =>
  log(event.type, event.currentTarget.localName, event.target.localName, event.relatedTarget?.localName);
const Inner = block(({ n }) => (
  <div>
    <p>
      <b>{n}</b>{' '}
      <i onMouseOver={trace} onMouseOut={trace}>
        two
      </i>
    </p>
  </div>
));
export default ({ n }) => (
  <>
    <h1>outside</h1>
    <main
      onMouseEnter={(event) => log('enter', event.currentTarget.localName)}
      onMouseLeave={(event) => log('leave', event.currentTarget.localName)}
    >
      <Inner n={n} />
    </main>
  </>
);

export const steps = [{ props: { n: 1 } }, { hover: 'h1' }, { hover: 'b' }, { hover: 'i' }, { hover: 'h1' }];
