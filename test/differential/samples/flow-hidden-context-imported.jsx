// A hidden hook that keeps no state: the row reads the provider nearest to it, and follows it past a memo.
import { memo } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';
import { Tone, tone } from './support/hidden-context.jsx';

const Row = block(({ id }) => (
  <li>
    <b>
      {id} {tone()}
    </b>
  </li>
));
const Still = block(
  memo(({ id }) => (
    <li>
      <i>
        {id} {tone()}
      </i>
    </li>
  )),
);
const List = block(
  memo(() => (
    <ul>
      {['a'].map((id) => (
        <Row key={id} id={id} />
      ))}
      {['b'].map((id) => (
        <Still key={id} id={id} />
      ))}
    </ul>
  )),
);
export default ({ value }) => (
  <Tone.Provider value={value}>
    <List />
  </Tone.Provider>
);

export const steps = withProps('value', ['warm', 'cold', 'mild']);
