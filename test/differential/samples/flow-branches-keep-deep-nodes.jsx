// Branches of different shapes keep the nodes that React would.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ on }) => (
  <div>
    {on ? (
      <section className="on">
        <h2>yes</h2>
        <p>
          <b>1</b>
          <i>2</i>
        </p>
      </section>
    ) : (
      <section title="off">
        <h2>no</h2>
        <p>
          <u>1</u>
          <i>2</i>
          <s>3</s>
        </p>
        <hr />
      </section>
    )}
  </div>
));

export const steps = withProps('on', [true, false, true]);
