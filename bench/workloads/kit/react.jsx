import { useReducer } from 'react';
import { initialState, reduce } from '../table/store.js';
import { Toolbar } from '../table/toolbar.jsx';
import { Badge } from './ui/badge.jsx';
import { Body, Cell, Row, Table } from './ui/table.jsx';

export default function App() {
  const [{ rows, selected }, dispatch] = useReducer(reduce, initialState);
  return (
    <div>
      <Toolbar dispatch={dispatch} />
      <Table>
        <Body>
          {rows.map((row) => (
            <Row key={row.id} selected={row.id === selected}>
              <Cell className="id">{row.id}</Cell>
              <Cell>
                <a className="select" onClick={() => dispatch({ type: 'select', id: row.id })}>
                  {row.label}
                </a>
              </Cell>
              <Cell>
                <a className="remove" onClick={() => dispatch({ type: 'remove', id: row.id })}>
                  <span className="icon" aria-hidden="true" />
                </a>
              </Cell>
              <Cell className="rest">
                <Badge tone={row.id % 2 ? 'up' : 'down'}>{row.id % 2 ? 'paid' : 'due'}</Badge>
              </Cell>
            </Row>
          ))}
        </Body>
      </Table>
    </div>
  );
}
