// Only one branch has a component in it, and the nodes around it survive.
import { block } from 'next-blocks';
import { Clicks, withProps } from './support/kit.jsx';

export default block(({ on }) => (
  <div>
    <h1>
      {[...String(on)].map((letter) => (
        <b key={letter}>{letter}</b>
      ))}
    </h1>
    {on ? (
      <p>
        <button>keep</button>
        <Clicks />
      </p>
    ) : (
      <p>
        <button>keep</button>
        <i>none</i>
      </p>
    )}
  </div>
));

export const steps = [{ props: { on: false } }, { focus: 'button' }, ...withProps('on', [true, false])];
