// A memo row skips renders as its comparator says.
import { memo } from 'react';
import { block } from 'next-blocks';

const Plain = block(
  memo(({ item }) => (
    <li>
      <b>{item.label}</b>
    </li>
  )),
);
const Picky = block(
  memo(
    ({ item, n }) => (
      <li onClick={() => log(n)}>
        <i>
          {item.label}
          {n}
        </i>
      </li>
    ),
    (previous, next) => next.n - previous.n < 2,
  ),
);
const item = { label: 'a' };
export default block(({ n }) => (
  <ul>
    {[1].map((id) => (
      <Plain key={id} item={item} />
    ))}
    {[1].map((id) => (
      <Picky key={id} item={item} n={n} />
    ))}
  </ul>
));

export const steps = [
  { props: { n: 1 } },
  { props: { n: 2 } },
  { click: 'i' },
  { props: { n: 3 } },
  { props: { n: 4 } },
  { props: { n: 5 } },
];
export const ownedByReact = 1;
