// A row of a module's array is passed to a component, which changes it and asks for a render.
import { useReducer } from 'react';
const tasks = [
  { id: 1, done: false },
  { id: 2, done: false },
];
function Summary() {
  return (
    <p>
      <b>{tasks.filter((task) => task.done).length}</b>
      <i>of</i>
      <b>{tasks.length}</b>
      <i>done</i>
    </p>
  );
}
function Task({ task, onChange }) {
  return (
    <label>
      <input
        id={'t' + task.id}
        type="checkbox"
        checked={task.done}
        onChange={() => {
          task.done = !task.done;
          onChange();
        }}
      />
    </label>
  );
}
const Help = () => <small>help</small>;
export default function App() {
  const [, refresh] = useReducer((n) => n + 1, 0);
  return (
    <div>
      <Summary />
      <Help />
      <Help />
      {tasks.map((task) => (
        <Task key={task.id} task={task} onChange={refresh} />
      ))}
    </div>
  );
}
export const steps = [{ props: {} }, { click: '#t1' }];
export const leftToReact = true;
