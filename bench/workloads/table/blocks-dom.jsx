/** @jsxImportSource next-blocks/dom */
import { block, list, mount, patch, remove } from 'next-blocks/dom';
import { commands, initialState, reduce } from './store.js';

const button = block((props) => (
  <button id={props.type} onClick={props.onClick}>
    {props.type}
  </button>
));

const page = block((props) => (
  <div>
    <nav>{props.buttons}</nav>
    <table>
      <tbody>{props.rows}</tbody>
    </table>
  </div>
));

const tableRow = block((props) => (
  <tr className={props.className}>
    <td className="id">{props.id}</td>
    <td>
      <a className="select" onClick={props.onSelect}>
        {props.label}
      </a>
    </td>
    <td>
      <a className="remove" onClick={props.onRemove}>
        <span className="icon" aria-hidden="true" />
      </a>
    </td>
    <td className="rest" />
  </tr>
));

export default {
  mount(container) {
    let state = initialState;

    function dispatch(action) {
      state = reduce(state, action);
      patch(tree, render(state));
    }

    function render({ rows, selected }) {
      return page({
        buttons: list(commands, (type) => button({ type, onClick: () => dispatch({ type }) })),
        rows: list(rows, ({ id, label }) => {
          const node = tableRow({
            id,
            label,
            className: id === selected ? 'selected' : '',
            onSelect: () => dispatch({ type: 'select', id }),
            onRemove: () => dispatch({ type: 'remove', id }),
          });
          node.key = id;
          return node;
        }),
      });
    }

    const tree = render(state);
    mount(tree, container);
    return { unmount: () => remove(tree) };
  },
};
