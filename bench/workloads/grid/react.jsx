import { spareCells, Table } from './parts.jsx';

function Row({ row }) {
  return (
    <tr>
      <td className="id">{row.id}</td>
      <td>{row.label}</td>
      {...spareCells}
    </tr>
  );
}

export default function App({ rows }) {
  return (
    <Table>
      {rows.map((row) => (
        <Row key={row.id} row={row} />
      ))}
    </Table>
  );
}
