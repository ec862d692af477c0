// One element is used twice, read as data, and handed to a function.
import { isValidElement } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

const wrap = (node) => <u>{node}</u>;
export default block(({ n }) => {
  const badge = (
    <b className="badge">
      <i>{n}</i>
    </b>
  );
  return (
    <div>
      <p>
        {badge}
        {badge}
      </p>
      <p>
        {badge.type} {badge.props.className} {String(isValidElement(badge))}
      </p>
      <p>{wrap(badge)}</p>
    </div>
  );
});

export const steps = withProps('n', [1, 2]);
export const leftToReact = true;
