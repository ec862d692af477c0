// Several returns, with different trees.
import { useState } from 'react';
import { block } from 'next-blocks';

export default block(function View({ n }) {
  const [clicks, setClicks] = useState(0);
  if (n === 0) return null;
  if (n === 1)
    return (
      <>
        <b>one</b> more
      </>
    );
  if (n === 2) return 'text';
  return n === 3 ? (
    <p>
      <i>{clicks}</i>
    </p>
  ) : (
    <div>
      <button onClick={() => setClicks(clicks + 1)}>{clicks}</button>
    </div>
  );
});
export const steps = [4, 0, 1, 2, 4].map((n) => ({ props: { n } })).concat({ click: 'button' }, { props: { n: 3 } });
