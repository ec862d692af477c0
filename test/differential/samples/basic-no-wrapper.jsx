// Blocks add no element: rows sit directly in their table body, between plain siblings.
import { block } from 'next-blocks';

const Row = block(({ name, price }) => (
  <tr>
    <td>{name}</td>
    <td>
      <b>${price.toFixed(2)}</b>
    </td>
  </tr>
));
export default function App({ price }) {
  return (
    <table>
      <tbody>
        <tr>
          <th>top</th>
        </tr>
        <Row name="a" price={price} />
        <Row name="b" price={price * 2} />
        <tr>
          <th>end</th>
        </tr>
      </tbody>
    </table>
  );
}
export const steps = [{ props: { price: 1 } }, { props: { price: 2.5 } }];
