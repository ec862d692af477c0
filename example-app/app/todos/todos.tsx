'use client';
import { block, For } from 'next-blocks';
import { useRef, useState, type SubmitEvent } from 'react';
import { Choice } from '@/components/choice';

interface Todo {
  id: number;
  title: string;
  due: string;
  done: boolean;
}

const FILTERS = ['All', 'Open', 'Done'].map((label) => ({ value: label, label }));
const FIRST_TODOS: Todo[] = [
  { id: 1, title: 'Wrap next.config.mjs in withBlocks', due: 'Today', done: true },
  { id: 2, title: 'Find the longest list in the app', due: 'Today', done: false },
  { id: 3, title: 'Wrap its rows in block()', due: 'Soon', done: false },
  { id: 4, title: 'Try auto mode', due: 'Later', done: false },
];

const NewTodo = block(function NewTodo({ onAdd }: { onAdd: (title: string, due: string) => void }) {
  const [title, setTitle] = useState('');
  const [due, setDue] = useState('Today');

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onAdd(title.trim(), due);
    setTitle('');
  }

  return (
    <form className="toolbar" onSubmit={submit}>
      <label className="field grow">
        <span>New task</span>
        <input required pattern=".*\S.*" value={title} onChange={(event) => setTitle(event.target.value)} />
      </label>
      <label className="field">
        <span>When</span>
        <select value={due} onChange={(event) => setDue(event.target.value)}>
          <option>Today</option>
          <option>Soon</option>
          <option>Later</option>
        </select>
      </label>
      <button className="button primary">Add</button>
    </form>
  );
});

interface TodoRowProps {
  todo: Todo;
  onToggle: (todo: Todo) => void;
  onRemove: (todo: Todo) => void;
}

const TodoRow = block(function TodoRow({ todo, onToggle, onRemove }: TodoRowProps) {
  return (
    <li className={todo.done ? 'done' : undefined}>
      <label>
        <input type="checkbox" checked={todo.done} onChange={() => onToggle(todo)} />
        <span>{todo.title}</span>
      </label>
      <span className="tag">{todo.due}</span>
      <button className="remove" aria-label={`Remove ${todo.title}`} onClick={() => onRemove(todo)}>
        ×
      </button>
    </li>
  );
});

export const Todos = block(function Todos() {
  const [todos, setTodos] = useState(FIRST_TODOS);
  const [filter, setFilter] = useState('All');
  const lastId = useRef(FIRST_TODOS.length);
  const shown = todos.filter((todo) => filter === 'All' || todo.done === (filter === 'Done'));

  const add = (title: string, due: string) => setTodos([...todos, { id: ++lastId.current, title, due, done: false }]);
  const toggle = (target: Todo) =>
    setTodos(todos.map((todo) => (todo === target ? { ...todo, done: !todo.done } : todo)));
  const remove = (target: Todo) => setTodos(todos.filter((todo) => todo !== target));

  return (
    <section className="card stack narrow" aria-label="Tasks">
      <NewTodo onAdd={add} />
      <ul className="todos">
        <For each={shown}>{(todo) => <TodoRow key={todo.id} todo={todo} onToggle={toggle} onRemove={remove} />}</For>
      </ul>
      {shown.length === 0 && <p className="note">No tasks here.</p>}
      <div className="toolbar spread">
        <Choice legend="Show" options={FILTERS} value={filter} onChange={setFilter} />
        <output className="note">
          <b>{todos.filter((todo) => todo.done).length}</b> of <b>{todos.length}</b> done
        </output>
      </div>
    </section>
  );
});
