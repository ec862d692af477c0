// A fragment's ref finds what can take the focus through fibers. The list beside it stays a block,
// even below a fragment like the one that Next scrolls to.
// needs: React 19
import React, { Fragment, useRef } from 'react';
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
      <Scrolled scrollRef={null}>
        <Results ids={ids} />
      </Scrolled>
    </main>
  );
}

// unforeseen
const Scrolled = ({ children }) => React.createElement(Fragment, { ref: useRef(null) }, children);

export const steps = [{ props: { ids: 'ab' } }, { click: 'a' }, { props: { ids: 'abc' } }, { click: 'a' }];
export const ownedByReact = 10;
