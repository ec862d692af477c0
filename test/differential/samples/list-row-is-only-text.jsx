// A row holds a block that returns no JSX, and an empty fragment.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Word = block(function Word() {
  return 'word';
});
export default block(({ ids }) => (
  <div>
    {[...ids].map((id) => (
      <p key={id}>
        <Word id={id} />
        <></>
      </p>
    ))}
  </div>
));

export const steps = withProps('ids', ['ab', 'bc']);
export const ownedByReact = 1;
