import { commands } from './store.js';

export function Toolbar({ dispatch }) {
  return (
    <nav>
      {commands.map((type) => (
        <button key={type} id={type} onClick={() => dispatch({ type })}>
          {type}
        </button>
      ))}
    </nav>
  );
}
