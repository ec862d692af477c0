// A render prop named like a handler that a child passes to `map` must show the newest state.
import { useState } from 'react';
const Star = () => <svg width="9" height="9" />;

const STARS = [1, 2, 3, 4, 5];
function Rating({ label, onRenderStar }) {
  return (
    <div aria-label={label}>
      <Star />
      {STARS.map(onRenderStar)}
    </div>
  );
}
export default function Page() {
  const [score, setScore] = useState(1);
  return (
    <main>
      <Star />
      <button id="up" onClick={() => setScore(score + 1)}>
        Up
      </button>
      <Rating label="Score" onRenderStar={(n) => <i key={n}>{n <= score ? 'x' : '-'}</i>} />
    </main>
  );
}
export const steps = [{ props: {} }, { click: '#up' }, { click: '#up' }];
export const leftToReact = true;
