// The focused row keeps focus when the list is reordered.
import { block } from 'next-blocks';

export default block(({ ids }) => (
  <ol>
    {[...ids].map((id) => (
      <li key={id}>
        <button id={id}>{id}</button>
      </li>
    ))}
  </ol>
));
export const steps = [
  { props: { ids: 'abcd' } },
  { focus: '#d' },
  { props: { ids: 'dabc' } },
  { props: { ids: 'abcd' } },
];
export const ownedByReact = 1;
