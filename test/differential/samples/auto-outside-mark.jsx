// mark.js splits texts to highlight them, and calls normalize() as it clears.
export default function Results({ items, isNew }) {
  return (
    <ul>
      {items.map((item, n) => (
        <li key={n}>
          <span>{item}</span>
          {isNew && <b>new</b>}
        </li>
      ))}
    </ul>
  );
}
const marker = () => new (require('mark.js'))(document.querySelector('ul'));
export const steps = [
  { props: { items: ['loading', 'apple'] } },
  { props: { items: ['red apple pie', 'apple'] } },
  { run: () => marker().mark('apple'), until: 'mark' },
  { props: { items: ['green pear', 'apple'] } },
  { run: () => marker().unmark() },
  { props: { items: ['plum', 'fig'], isNew: true } },
];
export const ownedByReact = 1;
