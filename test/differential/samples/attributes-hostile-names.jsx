// Names and style values from users cannot break out of their tag.
import { block } from 'next-blocks';

export default block(({ rest, color }) => (
  <div>
    {[rest].map((props) => (
      <p key="only" {...props}>
        a
      </p>
    ))}
    <p style={{ color, [color]: 1 }}>b</p>
  </div>
));

export const steps = [
  { props: { rest: { '"><b': 1, 'a b': 2, onclick: 'log(1)', 'data-ok': '"><b>' }, color: '"><b>x</b>' } },
  { click: 'p' },
  { props: { rest: { ONCLICK: 'log(2)' }, color: 'red' } },
  { click: 'p' },
];
export const ownedByReact = 1;
