// Rows in SVG, with and without the `svg` prop.
import { For } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default ({ xs }) => (
  <svg>
    <For each={xs} as="g" svg>
      {(x) => <circle key={x} cx={x} />}
    </For>
    <g>
      <For each={xs}>
        {(x) => (
          <a key={x}>
            <text>{x}</text>
          </a>
        )}
      </For>
    </g>
  </svg>
);

export const steps = withProps('xs', [[1], [2, 1], []]);
