import { useReducer } from 'react';
import { initialState, reduce } from './store.js';
import { Toolbar } from './toolbar.jsx';

function Row({ row, selected, dispatch }) {
  return (
    <tr className={selected ? 'selected' : ''}>
      <td className="id">{row.id}</td>
      <td>
        <a className="select" onClick={() => dispatch({ type: 'select', id: row.id })}>
          {row.label}
        </a>
      </td>
      <td>
        <a className="remove" onClick={() => dispatch({ type: 'remove', id: row.id })}>
          <span className="icon" aria-hidden="true" />
        </a>
      </td>
      <td className="rest" />
    </tr>
  );
}

export default function App() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, initialState);
  return (
    <div>
      <Toolbar dispatch={dispatch} />
      <table>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} row={row} selected={row.id === selected} dispatch={dispatch} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
