// `use` in a row, a promise as a child, and tags that React moves to the head.
// needs: React 19
import { createContext, use } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Tone = createContext('none');
const ready = Object.assign(Promise.resolve('ready'), { status: 'fulfilled', value: 'ready' });
const Row = block(({ id }) => (
  <li>
    <b>{id === 'a' && use(Tone)}</b>
  </li>
));
export default block(({ tone }) => (
  <div>
    <p>
      {tone === 'cold' && <title>{tone}</title>}
      <b>{tone}</b>
    </p>
    <p>{ready}</p>
    <Tone value={tone}>
      <ul>
        {['a', 'b'].map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
    </Tone>
  </div>
));

export const steps = [...withProps('tone', ['warm', 'cold']), { run: () => log(document.title) }];
