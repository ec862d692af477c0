// State survives a change of branch when React's path to it is the same.
import { block } from 'next-blocks';
import { Clicks } from './support/kit.jsx';

export default block(({ on }) =>
  on ? (
    <div>
      <p>
        <b>on</b>
      </p>
      <section>
        <Clicks />
      </section>
    </div>
  ) : (
    <div>
      <p>
        <i>off</i>
      </p>
      <section className="off">
        <Clicks />
      </section>
    </div>
  ),
);

export const steps = [
  { props: { on: true } },
  { click: 'u' },
  { props: { on: false } },
  { click: 'u' },
  { props: { on: true } },
];
export const leftToReact = true;
