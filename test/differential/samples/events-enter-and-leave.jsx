// Enter and leave events name the inner elements as their targets, wherever the handler is written.
import { block } from 'next-blocks';

const trace = (event) =>
  log(event.type, event.currentTarget.localName, event.target.localName, event.relatedTarget?.localName);
const Inner = block(({ n }) => (
  <div onPointerEnter={trace}>
    <p>
      <b>{n}</b>{' '}
      <i onMouseOver={trace} onMouseOut={trace}>
        two
      </i>
    </p>
  </div>
));
const Panel = (props) => <section {...props} />;
const onPointerLeave = ({ target }) => log('left', target.localName);
const hover = { onPointerLeave };
export default ({ n }) => (
  <>
    <h1 onMouseEnter={trace} onMouseLeave={trace}>
      outside
    </h1>
    <main onMouseEnter={trace} {...hover}>
      <Panel onMouseLeave={(event) => trace(event)}>
        <Inner n={n} />
      </Panel>
    </main>
  </>
);

export const steps = [{ props: { n: 1 } }, { hover: 'h1' }, { hover: 'b' }, { hover: 'i' }, { hover: 'h1' }];
