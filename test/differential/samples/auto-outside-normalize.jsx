// Something calls normalize(), as highlighters do when they clear; later a conditional badge appears.
export default function Results({ items }) {
  return (
    <ul>
      {items.map((it) => (
        <li key={it.name}>
          <span>{it.name}</span>
          {it.isNew && <b>new</b>}
        </li>
      ))}
    </ul>
  );
}
const list = (isNew) => ({ props: { items: [{ name: 'apple', isNew }] } });
export const steps = [list(false), { run: () => document.body.normalize() }, list(true)];
export const ownedByReact = 1;
