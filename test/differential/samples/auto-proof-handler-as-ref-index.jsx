// A callback ref that reaches its element under a name such as `onRef` must be called again when it changes, as after a sort.
import { useRef } from 'react';
const Star = () => <svg width="9" height="9" />;

function Option({ label, onRef }) {
  return (
    <button id={label} ref={onRef}>
      <Star />
      {label}
    </button>
  );
}
export default function List({ names }) {
  const nodes = useRef([]);
  return (
    <div>
      <button id="first" onClick={() => log('first is', nodes.current[0].id)}>
        First
      </button>
      {names.map((name, index) => (
        <Option
          key={name}
          label={name}
          onRef={(node) => {
            nodes.current[index] = node;
          }}
        />
      ))}
    </div>
  );
}
export const steps = [
  { props: { names: ['a', 'b', 'c'] } },
  { props: { names: ['c', 'b', 'a'] } },
  { click: '#first' },
];
export const leftToReact = true;
