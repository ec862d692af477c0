// A list that the server leaves out.
import { For } from 'next-blocks';
import { withProps } from './support/kit.jsx';

export default ({ ids }) => (
  <table>
    <For each={[...ids]} as="tbody" ssr={false}>
      {(id) => (
        <tr key={id}>
          <td>
            {id} {typeof window.document}
          </td>
        </tr>
      )}
    </For>
  </table>
);

export const steps = withProps('ids', ['ab', 'bca']);
