// Refs in rows attach and detach in order, and the ref of an island's root sees its content.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const refs = Object.fromEntries(
  [...'abc'].map((id) => [
    id,
    (node) => {
      log(id, node?.textContent);
    },
  ]),
);
export default block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id} ref={refs[id]}>
        {[...ids].map((inner) => (
          <b key={inner}>{inner}</b>
        ))}
      </li>
    ))}
  </ul>
));

export const steps = withProps('ids', ['ab', 'bc', '']);
