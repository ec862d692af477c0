// React sees through one unkeyed fragment at the top, and matches a lone child with the first of several.
import { Fragment } from 'react';
import { block } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default block(({ shape }) => (
  <div>
    <p>{shape}</p>
    <p>
      <u />
      {shape}
    </p>
  </div>
));

// unforeseen
const shapes = (n) => [
  <b>{n}</b>,
  <>
    <b>{n}</b>
  </>,
  <>
    <b>{n}</b>
    <i />
  </>,
  [<b>{n}</b>],
  <>
    <>
      <b>{n}</b>
    </>
  </>,
  <Fragment key="k">
    <b>{n}</b>
  </Fragment>,
  [<i key="i" />, <b key="k" />],
  <b key="k" />,
];

export const steps = withProps(
  'shape',
  [0, 1, 2, 3, 0, 2, 4, 1, 5, 6, 7, 6, 3, 1, 0].map((n) => shapes(n)[n]),
);
export const ownedByReact = 1;
