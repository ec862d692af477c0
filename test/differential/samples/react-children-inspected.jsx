// A parent counts, filters and keys its children, and calls a render prop.
import { Children } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const Tabs = ({ children }) => (
  <nav data-count={Children.count(children)}>
    {Children.map(
      children,
      (child) => child?.type === 'a' && <span title={child.props.children[0].type}>{child}</span>,
    )}
  </nav>
);
const Each = ({ render }) => {
  const node = render(1);
  return <p title={node.type}>{node.props.children}</p>;
};
export default block(({ n }) => (
  <div>
    <Tabs>
      <a>
        <b>{n}</b>
        <i />
      </a>
      <p>dropped</p>
      {n > 1 && (
        <a>
          <u>{n}</u>!
        </a>
      )}
    </Tabs>
    <Each
      render={(m) => (
        <span>
          <b>{n + m}</b>
        </span>
      )}
    />
    <p>
      <b>{n}</b>
    </p>
  </div>
));

export const steps = withProps('n', [1, 2]);
export const leftToReact = true;
