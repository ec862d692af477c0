// Two handlers that a child calls one after the other must be of the same render, though the first flushes an update.
import { useState } from 'react';
import { flushSync } from 'react-dom';
const Plus = () => <svg width="9" height="9" />;

function AddButton({ onAdd, onAdded }) {
  return (
    <button
      id="add"
      onClick={() => {
        onAdd();
        onAdded();
      }}
    >
      <Plus />
    </button>
  );
}
export default function List() {
  const [count, setCount] = useState(0);
  return (
    <div>
      <h2>
        <Plus /> Guests <Plus />
      </h2>
      {Array.from({ length: count }, (_, index) => (
        <input key={index} id={`row-${index}`} />
      ))}
      <AddButton
        onAdd={() => flushSync(() => setCount(count + 1))}
        onAdded={() => document.getElementById(`row-${count}`).focus()}
      />
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#add' }];
export const leftToReact = true;
