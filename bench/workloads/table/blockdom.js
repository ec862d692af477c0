import { createBlock, list, mount, patch, remove, withKey } from 'blockdom';
import { commands, initialState, reduce } from './store.js';

const button = createBlock('<button block-attribute-0="id" block-handler-1="click"><block-text-2/></button>');
const page = createBlock('<div><nav><block-child-0/></nav><table><tbody><block-child-1/></tbody></table></div>');
const tableRow = createBlock(`
  <tr block-attribute-0="class">
    <td class="id"><block-text-1/></td>
    <td><a class="select" block-handler-2="click.synthetic"><block-text-3/></a></td>
    <td><a class="remove" block-handler-4="click.synthetic"><span class="icon" aria-hidden="true"/></a></td>
    <td class="rest"/>
  </tr>`);

export default {
  mount(container) {
    let state = initialState;

    function dispatch(action) {
      state = reduce(state, action);
      patch(tree, render(state));
    }
    const selectRow = (id) => dispatch({ type: 'select', id });
    const removeRow = (id) => dispatch({ type: 'remove', id });

    function render({ rows, selected }) {
      const buttons = commands.map((type) => withKey(button([type, () => dispatch({ type }), type]), type));
      const nodes = rows.map(({ id, label }) =>
        withKey(tableRow([id === selected ? 'selected' : '', id, [selectRow, id], label, [removeRow, id]]), id),
      );
      return page([], [list(buttons), list(nodes)]);
    }

    const tree = render(state);
    mount(tree, container);
    return { unmount: () => remove(tree) };
  },
};
