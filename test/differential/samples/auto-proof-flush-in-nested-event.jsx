// A click handler moves the focus, and the focus handler flushes an update. The click goes on with the handlers it began with.
import { useState } from 'react';
import { flushSync } from 'react-dom';
const Star = () => <svg width="9" height="9" />;
export default function Page() {
  const [n, setN] = useState(0);
  return (
    <div onClick={() => log('outer', n)}>
      <Star />
      <Star />
      <button id="b" onClick={() => document.getElementById('f').focus()}>
        b
      </button>
      <a id="f" tabIndex={0} onFocus={() => flushSync(() => setN(n + 1))}>
        f
      </a>
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#b' }];
export const leftToReact = true;
