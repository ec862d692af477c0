// Effects and cleanups run in React's order, and each sees the finished page.
import { useLayoutEffect } from 'react';
import { block } from 'next-blocks';
import { Effects, withProps } from './support/kit.jsx';

const Row = block(({ id }) => (
  <li>
    <b>{id}</b>
  </li>
));
const Body = block(({ ids }) => {
  useLayoutEffect(() => log('body', document.querySelector('ul').textContent));
  return (
    <div>
      <Effects name="first" />
      <ul>
        {[...ids].map((id) => (
          <Row key={id} id={id} />
        ))}
      </ul>
      <p>
        {[...ids].map((id) => (
          <Effects key={id} name={id}>
            <i>{id}</i>
          </Effects>
        ))}
      </p>
    </div>
  );
});
export default ({ ids }) => (
  <Effects name="outer">
    <Effects name="before" />
    <Body ids={ids} />
    <Effects name="after" />
  </Effects>
);

export const steps = withProps('ids', ['ab', 'bc', '']);
