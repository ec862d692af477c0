// A tree whose rows are the component itself.
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Tree = block(({ node }) => (
  <li>
    <b onClick={() => log(node[0])}>{node[0]}</b>
    {node.length > 1 && (
      <ul>
        {node.slice(1).map((child) => (
          <Tree key={child[0]} node={child} />
        ))}
      </ul>
    )}
  </li>
));
export default ({ node }) => (
  <ul>
    <Tree node={node} />
  </ul>
);

export const steps = [
  ...withProps('node', [
    ['r', ['a', ['x']], ['b']],
    ['r', ['b', ['y']], ['a', ['z'], ['x']]],
  ]),
  { click: 'li li li b' },
];
export const ownedByReact = 2;
