import { batch, createSelector, createSignal, For } from 'solid-js';
import { labelFor } from '../labels.js';
import { commands, swapped } from './store.js';

export default function App() {
  const [rows, setRows] = createSignal([]);
  const [selected, setSelected] = createSignal(0);
  const isSelected = createSelector(selected);
  let nextId = 1;

  function build(count) {
    const built = [];
    while (built.length < count) {
      const [label, setLabel] = createSignal(labelFor(nextId));
      built.push({ id: nextId++, label, setLabel });
    }
    return built;
  }

  const handlers = {
    create: () => setRows(build(1000)),
    'create-many': () => setRows(build(10_000)),
    append: () => setRows(rows().concat(build(1000))),
    update: () =>
      batch(() => {
        const all = rows();
        for (let index = 0; index < all.length; index += 10) all[index].setLabel((label) => `${label} !`);
      }),
    swap: () => setRows(swapped),
    clear: () => setRows([]),
  };
  const remove = (id) => setRows(rows().filter((row) => row.id !== id));

  return (
    <div>
      <nav>
        <For each={commands}>
          {(type) => (
            <button id={type} onClick={handlers[type]}>
              {type}
            </button>
          )}
        </For>
      </nav>
      <table>
        <tbody>
          <For each={rows()}>
            {({ id, label }) => (
              <tr class={isSelected(id) ? 'selected' : ''}>
                <td class="id" textContent={id} />
                <td>
                  <a class="select" onClick={[setSelected, id]} textContent={label()} />
                </td>
                <td>
                  <a class="remove" onClick={[remove, id]}>
                    <span class="icon" aria-hidden="true" />
                  </a>
                </td>
                <td class="rest" />
              </tr>
            )}
          </For>
        </tbody>
      </table>
    </div>
  );
}
