// With `memo`, a row renders again only when its item or index changes.
import { block, For } from 'next-blocks';

const [a, b, c] = [...'abc'].map((id) => ({ id }));
export default block(({ items, n }) => (
  <ul>
    <For each={items} memo>
      {(item, index) => (
        <li key={item.id}>
          <b>
            {item.id}
            {index}
          </b>
          {n}
        </li>
      )}
    </For>
  </ul>
));

export const steps = [[a, b, c], [a, b, c], [a, { id: 'b' }, c], [c, b, a], [c]].map((items, n) => ({
  props: { items, n },
}));
export const ownedByReact = 1;
