// `memo` means the same for rows that stay with React.
import { For } from 'next-blocks';
import { Clicks } from './support/kit.jsx';

export default ({ items, n }) => (
  <div>
    <For each={items} memo>
      {(id) => (
        <p key={id}>
          <Clicks id={id} />
          <b>
            <i>{n}</i>
          </b>
        </p>
      )}
    </For>
  </div>
);

export const steps = [
  { props: { items: ['a', 'b'], n: 0 } },
  { click: '#b' },
  { props: { items: ['a', 'b', 'c'], n: 1 } },
  { props: { items: ['b', 'a', 'c'], n: 2 } },
];
export const leftToReact = true;
