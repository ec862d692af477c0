// For with its own container, unkeyed rows, and a second For inside each row.
import { For } from 'next-blocks';

export default ({ grid }) => (
  <table>
    <For each={grid} as="tbody" className="body">
      {(row) => (
        <tr>
          <For each={row}>
            {(cell, i) => (
              <td>
                {i}:{cell}
              </td>
            )}
          </For>
        </tr>
      )}
    </For>
  </table>
);
export const steps = [[[1, 2], [3]], [[4], [5, 6], []], [], [[7, 8, 9], [1]]].map((grid) => ({ props: { grid } }));
export const ownedByReact = 2;
