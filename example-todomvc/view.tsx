import { block, type Child, list } from 'next-blocks/dom';
import type { Store, Todo } from './store';

const FILTERS = [
  { label: 'All', hash: '#/', shows: () => true },
  { label: 'Active', hash: '#/active', shows: (todo: Todo) => !todo.completed },
  { label: 'Completed', hash: '#/completed', shows: (todo: Todo) => todo.completed },
];

/** An Enter that picks a character in an input method is not meant for us. */
const isEnter = (event: KeyboardEvent) => event.key === 'Enter' && !event.isComposing;

interface RowProps {
  className: string;
  title: string;
  completed: boolean;
  editor: Child;
  onToggle(): void;
  onEdit(): void;
  onRemove(): void;
}

// There are many rows, so they are a block. The rest is plain JSX.
const Row = block((props: RowProps) => (
  <li className={props.className}>
    <div className="view">
      <input className="toggle" type="checkbox" aria-label="Done" checked={props.completed} onChange={props.onToggle} />
      <label onDoubleClick={props.onEdit}>{props.title}</label>
      <button className="destroy" aria-label="Delete" onClick={props.onRemove} />
    </div>
    {props.editor}
  </li>
));

function Editor({ store, todo }: { store: Store; todo: Todo }) {
  return (
    <input
      className="edit"
      aria-label="Title"
      autoFocus
      defaultValue={todo.title}
      onBlur={(event) => store.finishEdit(todo.id, event.currentTarget.value)}
      onKeyDown={(event) => {
        if (isEnter(event)) store.finishEdit(todo.id, event.currentTarget.value);
        if (event.key === 'Escape') store.edit(undefined);
      }}
    />
  );
}

function row(store: Store, todo: Todo) {
  const { id, title, completed } = todo;
  const isEdited = id === store.editedId;
  return Row({
    key: id,
    className: [completed && 'completed', isEdited && 'editing'].filter(Boolean).join(' '),
    title,
    completed,
    editor: isEdited && <Editor store={store} todo={todo} />,
    onToggle: () => store.change(id, { completed: !completed }),
    onEdit: () => store.edit(id),
    onRemove: () => store.remove(id),
  });
}

export function view(store: Store) {
  const { todos } = store;
  const filter = FILTERS.find(({ hash }) => hash === location.hash) ?? FILTERS[0];
  const left = todos.filter((todo) => !todo.completed).length;
  return (
    <section className="todoapp">
      <h1>todos</h1>
      <input
        className="new-todo"
        placeholder="What needs to be done?"
        autoFocus
        value={store.draft}
        onInput={(event) => store.setDraft(event.currentTarget.value)}
        onKeyDown={(event) => isEnter(event) && store.addDraft()}
      />
      {todos.length > 0 && (
        <>
          <main className="main">
            <label>
              <input
                className="toggle-all"
                type="checkbox"
                checked={!left}
                onChange={() => store.completeAll(left > 0)}
              />
              Mark all as complete
            </label>
            <ul className="todo-list">{list(todos.filter(filter.shows), (todo) => row(store, todo))}</ul>
          </main>
          <footer className="footer">
            <span className="todo-count">
              <strong>{left}</strong> {left === 1 ? 'item' : 'items'} left
            </span>
            <nav className="filters">
              {FILTERS.map(({ label, hash }) => (
                <a href={hash} className={hash === filter.hash ? 'selected' : undefined}>
                  {label}
                </a>
              ))}
            </nav>
            {left < todos.length && (
              <button className="clear-completed" onClick={() => store.clearCompleted()}>
                Clear completed
              </button>
            )}
          </footer>
        </>
      )}
    </section>
  );
}
