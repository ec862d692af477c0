// Spread children made of constant elements.
import { block, For } from 'next-blocks';

const filler = Array.from({ length: 5 }, (_, i) => (
  <td key={i}>
    <i>{i}</i>
  </td>
));
const Row = block(({ word }) => (
  <tr>
    <td>{word}</td>
    {...filler}
  </tr>
));
export default ({ words }) => (
  <table>
    <tbody>
      <For each={words}>{(word) => <Row word={word} />}</For>
    </tbody>
  </table>
);
export const steps = [{ props: { words: ['a'] } }, { props: { words: ['b', 'c'] } }, { props: { words: [] } }];
