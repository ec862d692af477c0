// Whichever row the engine moves, focus stays and no focus event is heard.
import { block } from 'next-blocks';
import { note, withProps } from './support/kit.jsx';

export default block(({ ids }) => (
  <ul onBlur={note('list')}>
    {[...ids].map((id) => (
      <li key={id}>
        <button id={id} onFocus={note(id)} onBlur={note(id)}>
          {id}
        </button>
      </li>
    ))}
  </ul>
));

export const steps = [
  { props: { ids: 'abcde' } },
  { focus: '#e' },
  ...withProps('ids', ['eabcd', 'abcde', 'edcba', 'aecdb', 'abcd']),
];
export const ownedByReact = 1;
