// Inside SVG, <title> is not hoisted, and the HTML parser reads the children of <desc> as HTML.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ text }) => (
  <div>
    <svg>
      <title>{text}</title>
      <desc>{text}</desc>
      <g>
        <path d={text} />
      </g>
    </svg>
  </div>
));

export const steps = withProps('text', ['M0 0', 'M1 1']);
export const leftToReact = true;
