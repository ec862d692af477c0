// The nesting is only wrong once holes and rows are filled.
import { block } from 'next-blocks';

const Row = block(({ id }) => (
  <tr>
    <td>{id}</td>
  </tr>
));
const Box = block(({ id }) => (
  <div>
    <b>{id}</b>
  </div>
));
export default block(({ ids, inner }) => (
  <section>
    <table>
      {[...ids].map((id) => (
        <Row key={id} id={id} />
      ))}
    </table>
    <p>
      {[...ids].map((id) => (
        <Box key={id} id={id} />
      ))}
    </p>
    <p>{inner}</p>
    <table>
      <tbody>{ids}</tbody>
    </table>
  </section>
));

export const steps = ['ab', 'bca'].map((ids) => ({ props: { ids, inner: <div>{ids}</div> } }));
