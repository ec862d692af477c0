// For as the child of a component, with no host parent in sight.
import { block, For } from 'next-blocks';

const Table = ({ children }) => (
  <table>
    <tbody>{children}</tbody>
  </table>
);
const Row = block(({ word }) => (
  <tr>
    <td>
      <b>{word}</b>
    </td>
    <td>fixed</td>
  </tr>
));
export default ({ words }) => (
  <Table>
    <For each={[...words]}>{(word) => <Row key={word} word={word} />}</For>
  </Table>
);
export const steps = ['abc', 'cab', '', 'z'].map((words) => ({ props: { words } }));
