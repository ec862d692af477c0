// A kind of event first appears in a branch that was not there at mount.
import { block } from 'next-blocks';

const Row = block(({ id }) => (
  <li>
    {id === 'b' ? (
      <button onKeyDown={() => log('key')} onFocus={() => log('focus')} onPointerUp={() => log('up')}>
        b
      </button>
    ) : (
      id
    )}
  </li>
));
export default block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <Row key={id} id={id} />
    ))}
  </ul>
));

export const steps = [{ props: { ids: 'a' } }, { props: { ids: 'ab' } }, { click: 'button' }, { press: 'x' }];
export const ownedByReact = 1;
