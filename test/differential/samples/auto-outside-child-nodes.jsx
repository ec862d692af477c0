// Code that walks a row's nodes finds those that React would have made, and no others.
export default function Rows({ rows }) {
  return (
    <ul>
      {rows.map(({ id, a, b }) => (
        <li key={id}>
          {a}
          {b && <b>{b}</b>}
          <i>{a}</i>
          {b}
        </li>
      ))}
      {rows.length > 1 && <li>end</li>}
    </ul>
  );
}
const outline = (node) => `${node.nodeName}(${[...node.childNodes].map(outline)})`;
const show = (...rows) => ({
  props: { rows },
  run: () => log(outline(document.querySelector('ul')).replaceAll('#comment(),', '')),
});
export const steps = [
  show({ id: 1, a: '' }),
  show({ id: 1, a: 'a', b: 'b' }, { id: 2 }),
  show({ id: 1, a: '', b: '' }),
  show(),
];
export const ownedByReact = 1;
