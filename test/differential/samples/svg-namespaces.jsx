// A block whose root is an SVG shape, with camel-cased and namespaced attributes and HTML inside.
import { block } from 'next-blocks';

const Mark = block(({ r, href }) => (
  <g>
    <circle r={r} strokeWidth={2} className={`r${r}`} />
    <use xlinkHref={href} />
    <a href="#x">
      <text>{r}</text>
    </a>
    <linearGradient gradientUnits="userSpaceOnUse" />
    <foreignObject>
      <p>{r}</p>
    </foreignObject>
  </g>
));
export default ({ r }) => (
  <svg viewBox="0 0 9 9">
    <Mark r={r} href={`#s${r}`} />
  </svg>
);
export const steps = [{ props: { r: 1 } }, { props: { r: 2 } }];
export const ownedByReact = 2;
