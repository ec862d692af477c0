// A value that looked like text takes a block's place, and is an element of the same tag: React keeps the nodes.
import { block } from 'next-blocks';

export default block(({ ids, other }) => (
  <div>
    <input />
    {ids ? (
      <ul>
        {ids.map((id) => (
          <li key={id}>{id}</li>
        ))}
      </ul>
    ) : (
      (String(ids), other)
    )}
  </div>
));

// unforeseen
export const steps = [
  { props: { ids: ['a', 'b'] } },
  { props: { other: <ul title="other">{[<li key="b">other</li>]}</ul> } },
  { props: { ids: ['b', 'c'] } },
  { props: { other: <ol /> } },
  { props: { other: 'text' } },
  { props: { other: <ul /> } },
  { props: { ids: ['c'] } },
];
export const ownedByReact = 3;
