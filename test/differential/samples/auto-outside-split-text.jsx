// A highlighter splits a cell's only text, which has been updated once before, and the text then changes.
export default function Results({ items }) {
  return (
    <ul>
      {items.map((it, i) => (
        <li key={i}>
          <span>{it}</span>
        </li>
      ))}
    </ul>
  );
}
function highlight() {
  const hit = document.querySelector('span').firstChild.splitText(4);
  hit.splitText(5);
  const mark = document.createElement('mark');
  hit.replaceWith(mark);
  mark.append(hit);
}
export const steps = [
  { props: { items: ['loading'] } },
  { props: { items: ['red apple pie'] } },
  { run: highlight },
  { props: { items: ['green pear'] } },
];
export const ownedByReact = 1;
