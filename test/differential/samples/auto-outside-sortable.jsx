// SortableJS moves a row, and the app's state follows it or not.
export default function Board({ ids }) {
  return (
    <ul>
      {[...ids].map((id) => (
        <li key={id} id={id}>
          <b>{id}</b>
        </li>
      ))}
    </ul>
  );
}
const start = () =>
  void require('sortablejs').create(document.querySelector('ul'), {
    forceFallback: true,
    fallbackOnBody: true,
  });
const show = (ids) => ({ props: { ids } });
export const steps = [
  show('abcd'),
  { run: start },
  { drag: ['#a', '#d', '#d + #a'] },
  show('bcda'),
  { drag: ['#b', '#a', '#a + #b'] },
  show('ebcdaf'),
  show('fcdabe'),
  show('xyz'),
  { run: () => require('sortablejs').get(document.querySelector('ul')).destroy() },
];
export const ownedByReact = 1;
