// A handler that a button hands to a toast inside an options object must be the one of the render that was clicked, so that Undo brings the items back.
import { useState } from 'react';
const Trash = () => <svg width="9" height="9" />;

let shown;
const toast = (text, options) => (shown = options);
function ClearButton({ onClear, onUndo }) {
  return (
    <button
      id="clear"
      onClick={() => {
        onClear();
        toast('Cleared', { action: { label: 'Undo', onClick: onUndo } });
      }}
    >
      <Trash />
    </button>
  );
}
export default function Page() {
  const [names, setNames] = useState(['Ann', 'Bob']);
  return (
    <main>
      <p>{names.join()}</p>
      <ClearButton onClear={() => setNames([])} onUndo={() => setNames(names)} />
    </main>
  );
}
export const steps = [{ props: {} }, { click: '#clear' }, { run: () => shown.action.onClick() }];
export const leftToReact = true;
