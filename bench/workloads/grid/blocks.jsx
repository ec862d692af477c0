import { block, For } from 'next-blocks';
import { spareCells, Table } from './parts.jsx';

const Row = block(function Row({ row }) {
  return (
    <tr>
      <td className="id">{row.id}</td>
      <td>{row.label}</td>
      {...spareCells}
    </tr>
  );
});

export default function App({ rows }) {
  return (
    <Table>
      <For each={rows}>{(row) => <Row key={row.id} row={row} />}</For>
    </Table>
  );
}
