// In a shadow root there is no `window.event`, and `submit` never leaves it. Handlers still belong to one render.
import { useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

const Mark = () => <i>*</i>;

function Widget() {
  const [count, setCount] = useState(0);
  const bump = () => flushSync(() => setCount(count + 1));
  return (
    <div onClick={() => log('click', count)} onSubmit={() => log('submit', count)}>
      <Mark />
      <form onSubmit={(event) => (event.preventDefault(), bump())}>
        <button onClick={bump}>
          <Mark />
        </button>
      </form>
    </div>
  );
}

export default function Page() {
  const host = useRef(null);
  useEffect(() => {
    const { createRoot } = require('react-dom/client');
    if (!host.current.shadowRoot) createRoot(host.current.attachShadow({ mode: 'open' })).render(<Widget />);
  }, []);
  return <div id="host" ref={host} />;
}

const press = () => document.getElementById('host').shadowRoot.querySelector('button').click();
export const steps = [{ props: {} }, { run: () => {} }, { run: press }, { run: press }];
export const leftToReact = true;
