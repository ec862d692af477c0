export interface Todo {
  id: number;
  title: string;
  completed: boolean;
}

const STORAGE_KEY = 'todos-next-blocks';

export class Store {
  todos: Todo[] = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]');
  /** The text in the field for a new todo. */
  draft = '';
  editedId: number | undefined;

  constructor(private onChange: () => void) {}

  setDraft(draft: string) {
    this.draft = draft;
    this.onChange();
  }

  addDraft() {
    const title = this.draft.trim();
    const id = (this.todos.at(-1)?.id ?? 0) + 1;
    this.draft = '';
    this.save(title ? [...this.todos, { id, title, completed: false }] : this.todos);
  }

  edit(id: number | undefined) {
    this.editedId = id;
    this.onChange();
  }

  finishEdit(id: number, text: string) {
    // Enter and Escape take the field away, and the browser then blurs it.
    if (this.editedId !== id) return;
    this.editedId = undefined;
    const title = text.trim();
    if (title) this.change(id, { title });
    else this.remove(id);
  }

  change(id: number, changes: Partial<Todo>) {
    this.save(this.todos.map((todo) => (todo.id === id ? { ...todo, ...changes } : todo)));
  }

  completeAll(completed: boolean) {
    this.save(this.todos.map((todo) => ({ ...todo, completed })));
  }

  remove(id: number) {
    this.save(this.todos.filter((todo) => todo.id !== id));
  }

  clearCompleted() {
    this.save(this.todos.filter((todo) => !todo.completed));
  }

  private save(todos: Todo[]) {
    this.todos = todos;
    localStorage.setItem(STORAGE_KEY, JSON.stringify(todos));
    this.onChange();
  }
}
