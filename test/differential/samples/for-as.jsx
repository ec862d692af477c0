// The container takes attributes, handlers and a changing tag.
import { For } from 'next-blocks';
import { note } from './support/kit.jsx';

export default ({ tag, ids }) => (
  <For each={[...ids]} as={tag} className={ids} style={{ top: ids.length }} onClick={note('container')}>
    {(id) => (
      <li key={id} id={id} onClick={note(id)}>
        {id}
      </li>
    )}
  </For>
);

export const steps = [
  { props: { tag: 'ul', ids: 'ab' } },
  { click: '#b' },
  { props: { tag: 'ul', ids: 'bca' } },
  { props: { tag: 'ol', ids: 'bca' } },
];
export const ownedByReact = 1;
