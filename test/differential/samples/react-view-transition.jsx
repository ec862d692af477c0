// A view transition animates what React's own commit has changed, however another file has taken it from React.
// needs: React 19
import { startTransition, useState } from 'react';
import { block } from 'next-blocks';
import { ViewTransition, wrappers } from './support/animated.jsx';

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
      {[ViewTransition, ...wrappers].map((Animated, index) => (
        <Animated key={index} onUpdate={() => setAnimated((count) => count + 1)}>
          <Scores ids={ids} />
        </Animated>
      ))}
      <Scores ids={ids} />
    </main>
  );
}

export const steps = [{ props: {} }, { click: 'a', until: '#animated-4' }];
export const ownedByReact = 23;
