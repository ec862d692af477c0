// A tag held in a variable.
import { Fragment } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ Tag }) => (
  <div>
    <Tag className="x">
      <b>in</b>
    </Tag>
    <p>
      <i>after</i>
    </p>
  </div>
));

export const steps = withProps('Tag', ['h1', 'h2', 'button', Fragment, 'h1']);
export const leftToReact = true;
