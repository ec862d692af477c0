// Unmarked React: a list's wrapper puts the rows inside another, and then one row needs React.
const Body = ({ children }) => <tbody>{children}</tbody>;
const Table = ({ children }) => (
  <table>
    <Body>{children}</Body>
  </table>
);
export default ({ rows }) => (
  <Table>
    {rows.map((row) => (
      <tr key={row.id}>
        <td>{row.value}</td>
      </tr>
    ))}
  </Table>
);
// unforeseen
const rowsWith = (value) => [{ id: 1, value }];

export const steps = ['text', <input />, 'again'].map((value) => ({ props: { rows: rowsWith(value) } }));
export const handsOver = true;
