// A block whose root is an SVG child, or a tag that both languages have, under an <svg> of React's.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Dots = block(({ xs }) => (
  <g>
    {xs.map((x) => (
      <circle key={x} cx={x} strokeWidth={x} className={`c${x}`} />
    ))}
    <linearGradient gradientUnits="userSpaceOnUse">
      <stop stopColor="red" />
    </linearGradient>
  </g>
));
const Link = block(({ xs }) => (
  <a>
    <text>{xs.length > 1 && <tspan>{xs.join()}</tspan>}</text>
  </a>
));
export default ({ xs }) => (
  <svg viewBox="0 0 9 9">
    <Dots xs={xs} />
    <Link xs={xs} />
  </svg>
);

export const steps = withProps('xs', [[1], [2, 1, 3], []]);
