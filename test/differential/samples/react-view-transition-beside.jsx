// The whole page cross-fades if, and only if, something outside all view transitions has changed: here, a block.
// needs: React 19
import { startTransition, useState, ViewTransition } from 'react';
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
function Done({ turn }) {
  const [done, setDone] = useState(0);
  function onUpdate() {
    log(document.documentElement.style.viewTransitionName);
    return () => setDone(turn);
  }
  return (
    <ViewTransition onUpdate={onUpdate}>
      <h1 id={`done-${done}`}>{turn}</h1>
    </ViewTransition>
  );
}
export default function Page() {
  const [turn, setTurn] = useState(0);
  return (
    <main>
      <a onClick={() => startTransition(() => setTurn(turn + 1))}>next</a>
      <Done turn={turn} />
      <Scores ids={['ab', 'ab', 'ba', 'ab'][turn]} />
    </main>
  );
}

export const steps = [{ props: {} }, ...[1, 2, 3].map((turn) => ({ click: 'a', until: `#done-${turn}` }))];
