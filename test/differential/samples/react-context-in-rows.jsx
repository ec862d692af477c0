// Context reaches rows and consumers past a memo.
import { createContext, memo, useContext } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Tone = createContext('none');
const Row = block(({ id }) => (
  <li>
    <b>
      {id} {useContext(Tone)}
    </b>
  </li>
));
const List = block(
  memo(() => (
    <div>
      <ul>
        {['a', 'b'].map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
      <Tone.Consumer>
        {(tone) => (
          <p>
            <i>{tone}</i>
          </p>
        )}
      </Tone.Consumer>
    </div>
  )),
);
export default ({ tone }) => (
  <Tone.Provider value={tone}>
    <List />
  </Tone.Provider>
);

export const steps = withProps('tone', ['warm', 'cold']);
