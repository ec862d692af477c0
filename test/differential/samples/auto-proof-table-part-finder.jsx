// A row of a module's table that is changed through the result of a lookup function must show the change.
import { useReducer } from 'react';
const Check = () => <svg width="9" height="9" />;

const TODOS = [
  { id: 1, title: 'Milk', done: false },
  { id: 2, title: 'Tea', done: false },
];
const getTodo = (id) => TODOS.find((todo) => todo.id === id);
function complete(id) {
  getTodo(id).done = true;
}

function Todo({ id, onDone }) {
  const todo = getTodo(id);
  return (
    <li>
      <button id={`t${id}`} onClick={onDone}>
        <Check />
      </button>
      {todo.title} {todo.done ? 'done' : 'open'}
    </li>
  );
}
export default function Page() {
  const [, refresh] = useReducer((n) => n + 1, 0);
  return (
    <ul>
      {[1, 2].map((id) => (
        <Todo
          key={id}
          id={id}
          onDone={() => {
            complete(id);
            refresh();
          }}
        />
      ))}
    </ul>
  );
}
export const steps = [{ props: {} }, { click: '#t1' }];
export const leftToReact = true;
