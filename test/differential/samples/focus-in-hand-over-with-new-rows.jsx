// Focus outlives a hand-over that comes in the same update as new siblings.
import { block } from 'next-blocks';
import { Clicks } from './support/kit.jsx';

export default block(({ ids, value }) => (
  <div>
    {ids.map((id) => (
      <div key={id} />
    ))}
    {ids.map((id, index) => (
      <div key={index} tabIndex={0}>
        <div>{value}</div>
      </div>
    ))}
  </div>
));

// unforeseen
export const steps = [
  { props: { ids: ['e'], value: 1 } },
  { focus: '[tabindex]' },
  { props: { ids: ['c', 'a'], value: <Clicks /> } },
];
export const handsOver = true;
