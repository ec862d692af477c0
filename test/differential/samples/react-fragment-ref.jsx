// A fragment's ref finds what can take the focus through fibers. The list beside it stays a block.
// needs: React 19
import { Fragment, useRef } from 'react';
import { block } from 'next-blocks';

const Results = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id}>
        <button>{id}</button>
      </li>
    ))}
  </ul>
));
export default function Page({ ids }) {
  const group = useRef(null);
  return (
    <main>
      <a onClick={() => group.current.focusLast()}>last</a>
      <Fragment ref={group}>
        <Results ids={ids} />
      </Fragment>
      <Results ids={ids} />
    </main>
  );
}

export const steps = [{ props: { ids: 'ab' } }, { click: 'a' }, { props: { ids: 'abc' } }, { click: 'a' }];
export const ownedByReact = 10;
