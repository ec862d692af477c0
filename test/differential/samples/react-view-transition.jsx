// A view transition animates what React's own commit has changed, even if a library that is not compiled holds it.
// needs: React 19
import React, { startTransition, useState } from 'react';
import { block } from 'next-blocks';

const Scores = block(({ ids }) => (
  <ul>
    {[...ids].map((id) => (
      <li key={id}>
        <b>{id}</b>
      </li>
    ))}
  </ul>
));
export default function Page() {
  const [ids, setIds] = useState('ab');
  const [animated, setAnimated] = useState(0);
  return (
    <main id={`animated-${animated}`}>
      <a onClick={() => startTransition(() => setIds('ba'))}>sort</a>
      <Animated onUpdate={() => setAnimated((count) => count + 1)}>
        <Scores ids={ids} />
      </Animated>
      <Scores ids={ids} />
    </main>
  );
}

// unforeseen
const Animated = (props) => React.createElement(React.ViewTransition, props);

export const steps = [{ props: {} }, { click: 'a', until: '#animated-1' }];
export const ownedByReact = 8;
