// After hydration a script puts a drag handle at the start of each row; then a value changes and a button is pressed.
export default function Stock({ ids, n }) {
  return (
    <ul>
      {ids.map((id) => (
        <li key={id}>
          <b>{id}</b>
          <i>{n}</i>
          <button id={`b${id}`} onClick={() => log('buy', id)}>
            Buy
          </button>
        </li>
      ))}
    </ul>
  );
}
const ids = Array.from({ length: 33 }, (_, i) => i);
const addHandles = () => document.querySelectorAll('li').forEach((li) => li.prepend(document.createElement('span')));
export const steps = [
  { props: { ids, n: 'old' } },
  { run: addHandles },
  { props: { ids, n: 'new' } },
  { click: '#b32' },
];
export const ownedByReact = 1;
